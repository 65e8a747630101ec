import type { HostName } from '../../scripts/hosts/pins.ts'

/**
 * root: 1 image, 2 prompt, 10 A, 11 B, 21 to 23 Tile, 30 Far, a group
 * A: 12 S    B: 13 S    S: 5 "Deep"    Tile: 6, its text promoted    Far: 7
 */
const uuid = (digit: number) => `0000000${digit}-0000-4000-8000-000000000000`

export const ids = {
  root: uuid(1),
  A: uuid(2),
  B: uuid(3),
  S: uuid(4),
  Tile: uuid(5),
  Far: uuid(6)
}

function node(id: number, type: string, pos: number[], more: object = {}) {
  const fixed = { flags: {}, order: 0, mode: 0, inputs: [], outputs: [] }
  return { id, type, pos, size: [240, 110], ...fixed, properties: {}, ...more }
}

function image(id: number, pos: number[], title: string) {
  return node(id, 'EmptyImage', pos, { title, widgets_values: [64, 64, 1, 0] })
}

function textInput(link: number | null) {
  return { name: 'text', type: 'STRING', widget: { name: 'text' }, link }
}

function tile(id: number, x: number) {
  return node(id, ids.Tile, [x, 480], {
    inputs: [textInput(null)],
    properties: { proxyWidgets: [['-1', 'text']] },
    widgets_values: [`tile ${id}`]
  })
}

function subgraph(
  name: keyof typeof ids,
  nodes: { pos: number[] }[],
  more = {}
) {
  const [x, y] = nodes[0]!.pos as [number, number]
  return {
    id: ids[name],
    name,
    version: 1,
    revision: 0,
    state: { lastGroupId: 1, lastNodeId: 30, lastLinkId: 1, lastRerouteId: 0 },
    inputNode: { id: -10, bounding: [x - 200, y, 120, 60] },
    outputNode: { id: -20, bounding: [x + 400, y, 120, 60] },
    inputs: [],
    outputs: [],
    widgets: [],
    groups: [],
    links: [],
    extra: {},
    nodes,
    ...more
  }
}

const promotedText = node(6, 'CLIPTextEncode', [400, 300], {
  inputs: [{ name: 'clip', type: 'CLIP', link: null }, textInput(1)],
  widgets_values: ['tile']
})

export const maze = {
  id: ids.root,
  version: 0.4,
  last_node_id: 30,
  last_link_id: 1,
  nodes: [
    image(1, [120, 200], 'Start'),
    node(2, 'CLIPTextEncode', [120, 480], {
      title: 'Prompt <b>',
      widgets_values: ['a lighthouse on a cliff at dusk']
    }),
    node(10, ids.A, [420, 200]),
    node(11, ids.B, [700, 200]),
    node(30, ids.Far, [980, 200]),
    tile(21, 420),
    tile(22, 700),
    tile(23, 980)
  ],
  links: [],
  groups: [{ id: 1, title: 'Attic', bounding: [-3000, -3000, 400, 300] }],
  definitions: {
    subgraphs: [
      subgraph('S', [image(5, [400, 300], 'Deep')]),
      subgraph('A', [node(12, ids.S, [400, 300])]),
      subgraph('B', [node(13, ids.S, [400, 300])]),
      subgraph('Far', [image(7, [9000, 9000], 'Distant')]),
      subgraph('Tile', [promotedText], {
        inputs: [{ id: uuid(7), name: 'text', type: 'STRING', linkIds: [1] }],
        links: [
          {
            id: 1,
            origin_id: -10,
            origin_slot: 0,
            target_id: 6,
            target_slot: 1,
            type: 'STRING'
          }
        ]
      })
    ]
  },
  extra: { ds: { scale: 1, offset: [0, 0] } }
}

/**
 * Older hosts resize a subgraph's input and output boxes when they first draw
 * them, and count that as an edit, with or without Backtrail. With the sizes
 * that they choose, any unsaved mark is ours.
 */
export function mazeAsDrawnBy(hostName: HostName) {
  const size = hostName === 'oldest' ? [120, 40] : [128, 48]
  const drawn = structuredClone(maze)
  for (const { inputNode, outputNode } of drawn.definitions.subgraphs) {
    for (const box of [inputNode, outputNode])
      box.bounding.splice(2, 2, ...size)
  }
  return drawn
}
