import { connect } from './rawGraph'

export const ids = {
  outer: '00000000-0000-4000-8000-00000000000a',
  inner: '00000000-0000-4000-8000-00000000000b'
}

/** A node with one output, the given inputs, and values by name. */
export function node(id, type, values = {}, inputs: string[] = []) {
  return {
    id,
    type,
    pos: [id * 300, 0],
    size: [200, 120],
    mode: 0,
    properties: {},
    inputs: inputs.map((name) => ({ name, type: '*', link: null })),
    outputs: [{ name: 'out', type: '*', links: [] }],
    widgets_values: Object.values(values),
    widgets_values_named: { ...values }
  }
}

let lastLinkId = 0

/** Each link is `[origin, target, target slot, origin slot]`. */
export function graph(nodes, links: number[][] = [], more = {}) {
  const built = { nodes, links: [], groups: [], extra: {}, ...more }
  for (const [from, to, input = 0, output = 0] of links) {
    connect(built, ++lastLinkId, [from, output], [to, input])
  }
  return built
}

export function subgraph(id, name, nodes, links, inputs = ['in']) {
  return graph(nodes, links, {
    id,
    name,
    inputNode: { id: -10, bounding: [-200, 0, 100, 60] },
    outputNode: { id: -20, bounding: [3000, 0, 100, 60] },
    inputs: inputs.map((port) => ({ name: port, type: '*', linkIds: [] })),
    outputs: [{ name: 'out', type: '*', linkIds: [] }]
  })
}

/** Loader 1 → LoRA 2 → KSampler 3 → Save 4, with the prompt 5. */
export function textToImage() {
  return graph(
    [
      node(1, 'CheckpointLoaderSimple', { ckpt_name: 'base.safetensors' }),
      node(
        2,
        'LoraLoader',
        { lora_name: 'ink.safetensors', strength_model: 0.8 },
        ['model']
      ),
      node(
        3,
        'KSampler',
        { seed: 1, control_after_generate: 'randomize', cfg: 7 },
        ['model', 'positive']
      ),
      node(4, 'SaveImage', {}, ['images']),
      node(5, 'CLIPTextEncode', { text: 'a cat' })
    ],
    [
      [1, 2],
      [2, 3],
      [3, 4],
      [5, 3, 1]
    ],
    { last_node_id: 5, last_link_id: 0 }
  )
}

/** Load 1 → Finish 2 → Finish 3 → Save 4; Finish holds Upscale 5, which holds 6 → 7. */
export function nested() {
  const inner = subgraph(
    ids.inner,
    'Upscale',
    [node(6, 'Scale', { by: 2 }, ['in']), node(7, 'Sharpen', {}, ['in'])],
    [
      [-10, 6],
      [6, 7],
      [7, -20]
    ]
  )
  const outer = subgraph(
    ids.outer,
    'Finish',
    [node(5, ids.inner, {}, ['in'])],
    [
      [-10, 5],
      [5, -20]
    ]
  )
  return graph(
    [
      node(1, 'Load'),
      node(2, ids.outer, {}, ['in']),
      node(3, ids.outer, {}, ['in']),
      node(4, 'Save', {}, ['in'])
    ],
    [
      [1, 2],
      [2, 3],
      [3, 4]
    ],
    { definitions: { subgraphs: [outer, inner] } }
  )
}

export const innerOf = (workflow) => workflow.definitions.subgraphs[1]

/** As `nested`, but Upscale also holds an instance of itself and of Finish. */
export function selfContaining() {
  const workflow = nested()
  const inner = innerOf(workflow)
  inner.nodes.push(
    node(8, ids.inner, {}, ['in']),
    node(9, ids.outer, {}, ['in'])
  )
  connect(inner, ++lastLinkId, [8, 0], [6, 0])
  connect(inner, ++lastLinkId, [9, 0], [8, 0])
  return workflow
}

export const named = (workflow, widgetNames = {}) => ({ workflow, widgetNames })

/** A workflow, and a copy of it after `edit`. */
export function edited(workflow, edit) {
  const copy = structuredClone(workflow)
  edit(copy)
  return [named(workflow), named(copy)]
}

export const nodeIn = (owner, id) => owner.nodes.find((one) => one.id === id)

export function setValues(target, values) {
  target.widgets_values = Object.values(values)
  target.widgets_values_named = { ...values }
}

export function setValue(target, name, value) {
  setValues(target, { ...target.widgets_values_named, [name]: value })
}
