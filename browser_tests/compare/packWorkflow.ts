/** A workflow with a list of rows, and with values that belong together. */
export const ids = { loras: 1, image: 2, width: 3, set: 4, get: 5, video: 6 }

const input = (name, type, link, more = {}) => ({ name, type, link, ...more })
const output = (type, links, more = {}) => ({
  name: type,
  type,
  links,
  ...more
})

function node(id, type, pos, values, more = {}) {
  const defaults = { size: [300, 200], flags: {}, order: id, mode: 0 }
  const state = { properties: {}, widgets_values: values }
  return { id, type, pos, ...defaults, ...state, ...more }
}

export function packWorkflow(strengths: Record<string, number>) {
  const rows = Object.entries(strengths).map(([name, strength]) => ({
    on: true,
    lora: `${name}.safetensors`,
    strength
  }))
  const frame = { type: 'PowerLoraLoaderHeaderWidget' }
  const widget = { name: 'width' }
  return {
    version: 0.4,
    last_node_id: 6,
    last_link_id: 3,
    nodes: [
      node(
        ids.loras,
        'Power Lora Loader (rgthree)',
        [0, 0],
        [{}, frame, ...rows, {}, '']
      ),
      node(ids.image, 'EmptyImage', [340, 0], [64, 64, 1, 0], {
        inputs: [input('width', 'INT', 1, { widget })],
        outputs: [output('IMAGE', [2])]
      }),
      node(ids.width, 'PrimitiveNode', [0, 260], [64, 'fixed'], {
        outputs: [output('INT', [1], { widget })]
      }),
      node(ids.set, 'SetNode', [340, 260], ['frames'], {
        title: 'Set_frames',
        properties: { previousName: 'frames' },
        inputs: [input('IMAGE', 'IMAGE', 2)],
        outputs: [output('IMAGE', [])]
      }),
      node(ids.get, 'GetNode', [340, 520], ['frames'], {
        title: 'Get_frames',
        outputs: [output('IMAGE', [3])]
      }),
      node(
        ids.video,
        'VHS_VideoCombine',
        [680, 0],
        { format: 'video/h264-mp4', crf: 30 },
        {
          inputs: [input('images', 'IMAGE', 3)]
        }
      )
    ],
    links: [
      [1, ids.width, 0, ids.image, 0, 'INT'],
      [2, ids.image, 0, ids.set, 0, 'IMAGE'],
      [3, ids.get, 0, ids.video, 0, 'IMAGE']
    ]
  }
}
