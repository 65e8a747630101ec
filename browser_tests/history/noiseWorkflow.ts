/** The ids of the nodes of `noiseWorkflow`. */
export const nodes = { image: 1, noise: 2, check: 3, save: 4, aside: 5 }

function node(id, type, pos, values, more = {}) {
  return {
    id,
    type,
    pos,
    size: [250, 130],
    flags: {},
    order: id,
    mode: 0,
    properties: {},
    widgets_values: values,
    ...more
  }
}

const from = (link, name = 'image') => ({
  inputs: [{ name, type: 'IMAGE', link }]
})
const to = (...links) => ({
  outputs: [{ name: 'IMAGE', type: 'IMAGE', links }]
})

/**
 * Image → Noise → Check → Save, and a node aside. It needs no model, has a
 * seed, and fails once Check's `value` is above 10.
 */
export function noiseWorkflow({
  seedControl = 'fixed',
  snapshotName = ''
} = {}) {
  const snapshot = node(6, 'BacktrailSnapshot', [600, 260], [snapshotName], {
    inputs: [{ name: 'value', type: '*', link: 4 }]
  })
  return {
    id: crypto.randomUUID(),
    last_node_id: 6,
    last_link_id: 4,
    nodes: [
      node(1, 'EmptyImage', [0, 60], [64, 48, 1, 0x3366cc], {
        title: 'Image',
        ...to(1)
      }),
      node(2, 'ImageAddNoise', [300, 60], [4100, seedControl, 0.1], {
        title: 'Noise',
        ...from(1),
        ...to(2)
      }),
      node(3, 'BacktrailTestFailAbove', [0, 260], [1], {
        title: 'Check',
        ...from(2),
        ...(snapshotName ? to(3, 4) : to(3))
      }),
      node(4, 'SaveImage', [300, 260], ['backtrail'], {
        title: 'Save',
        ...from(3, 'images')
      }),
      node(5, 'EmptyImage', [0, 460], [32, 32, 1, 0], { title: 'Aside' }),
      ...(snapshotName ? [snapshot] : [])
    ],
    links: [
      [1, 1, 0, 2, 0, 'IMAGE'],
      [2, 2, 0, 3, 0, 'IMAGE'],
      [3, 3, 0, 4, 0, 'IMAGE'],
      ...(snapshotName ? [[4, 3, 0, 6, 0, 'IMAGE']] : [])
    ],
    groups: [],
    extra: { ds: { scale: 1, offset: [430, 100] } },
    version: 0.4
  }
}
