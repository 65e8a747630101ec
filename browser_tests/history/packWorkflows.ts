/** Workflows of the stand-ins in `packs/backtrail_test_nodes/web/standIns.js`. */

export const ids = {
  image: 1,
  set: 2,
  get: 3,
  noise: 4,
  aside: 5,
  seed: 6,
  broadcast: 7,
  echo: 8,
  check: 9,
  show: 10
}

interface Part {
  id: number
  type: string
  title?: string
  values?: unknown[]
  /** The node that feeds each input, by the input's name. */
  from?: Record<string, number>
}

function workflowOf(parts: Part[]) {
  const links = []
  const nodes = parts.map(
    ({ id, type, title, values = [], from = {} }, index) => ({
      id,
      type,
      title,
      pos: [(index % 3) * 290, 60 + Math.floor(index / 3) * 200],
      size: [260, 140],
      flags: {},
      order: index,
      mode: 0,
      properties: {},
      // The test pack's Python nodes end with a `salt`.
      widgets_values: /Test(?![SG]et$)/.test(type) ? [...values, ''] : values,
      inputs: Object.entries(from).map(([name, source], slot) => ({
        name,
        type: '*',
        ...(name === 'seed' && { widget: { name } }),
        link: links.push([links.length + 1, source, 0, id, slot, '*'])
      }))
    })
  )
  for (const node of nodes) {
    const own = links.filter(([, source]) => source === node.id)
    if (own.length === 0) continue
    node.outputs = [{ name: 'out', type: '*', links: own.map(([id]) => id) }]
  }
  return {
    id: crypto.randomUUID(),
    last_node_id: 20,
    last_link_id: links.length,
    nodes,
    links,
    groups: [],
    extra: { ds: { scale: 1, offset: [430, 100] } },
    version: 0.4
  }
}

const image = { id: ids.image, type: 'EmptyImage', title: 'Image' }
const aside = { id: ids.aside, type: 'EmptyImage', title: 'Aside' }

function noisy(seedSource: Part, from: Record<string, number>) {
  return [
    { ...image, values: [64, 48, 1, 0] },
    { ...aside, values: [32, 32, 1, 0] },
    seedSource,
    {
      id: ids.noise,
      type: 'ImageAddNoise',
      title: 'Noise',
      values: [7, 'fixed', 0.1],
      from: { image: ids.image, ...from }
    }
  ]
}

/**
 * Nodes that show results, and a seed that is drawn as a run is sent. They wait
 * behind a gate, because the newest frontend drops results that arrive before the
 * server's answer to Run.
 */
export function showingWorkflow() {
  const seed = { id: ids.seed, type: 'BacktrailTestRandomSeed', values: [-1] }
  const from = { image: 13 }
  return workflowOf([
    ...noisy(seed, { seed: ids.seed }),
    {
      id: ids.echo,
      type: 'BacktrailTestEcho',
      title: 'Echo',
      values: ['mine'],
      from
    },
    { id: ids.show, type: 'BacktrailTestShowText', from },
    { id: 12, type: 'BacktrailTestPreview', from },
    { id: 13, type: 'BacktrailTestGate', from: { value: ids.noise } }
  ])
}

/**
 * A seed that the server sets, and Image → Noise → Set, Get → Invert ⇢ Check,
 * where the last link is a broadcast one. Check fails if Image is wider than 64.
 */
export function wiredWorkflow() {
  const seed = { id: ids.seed, type: 'BacktrailTestGlobalSeed', values: [40] }
  return workflowOf([
    ...noisy(seed, {}),
    {
      id: ids.set,
      type: 'BacktrailTestSet',
      values: ['a'],
      from: { value: ids.noise }
    },
    { id: ids.get, type: 'BacktrailTestGet', values: ['a'] },
    { id: 11, type: 'ImageInvert', from: { image: ids.get } },
    { id: ids.broadcast, type: 'BacktrailTestBroadcast', from: { image: 11 } },
    { id: ids.check, type: 'BacktrailTestFailIfWide', title: 'Check' }
  ])
}
