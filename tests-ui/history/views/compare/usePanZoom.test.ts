import { expect, test, vi } from 'vitest'
import { ref } from 'vue'

import { usePanZoom } from '@/history/views/compare/picture/usePanZoom'

vi.mock('@vueuse/core', () => ({
  useElementSize: () => ({ width: ref(800), height: ref(600) }),
  useEventListener: () => {}
}))

const box = (x, y, width = 200, height = 100) => ({ x, y, width, height })
const large = box(0, 0, 8000, 4000)

function open(graph, ...changed) {
  const view = usePanZoom(ref(null), ref(graph), ref(changed), () => false)
  const centre = () =>
    /translate\((\S+) (\S+)\)$/
      .exec(view.transform.value)
      .slice(1)
      .map((it) => -it)
  return { ...view, shown: () => [...centre(), view.scale.value] }
}

test.each([
  ['a small graph, whole', box(0, 0, 600, 400), [box(0, 0)], [300, 200, 1]],
  ['a graph with no change, whole', large, [], [4000, 2000, 0.095]],
  [
    'changes that lie together',
    large,
    [box(100, 0), box(500, 200)],
    [400, 150, 1]
  ],
  [
    'the first of scattered changes',
    large,
    [box(7000, 0), box(0, 3000)],
    [7100, 50, 1]
  ]
])('the picture opens on %s', (_name, graph, changed, expected) => {
  expect(open(graph, ...changed).shown()).toEqual(expected)
})

test('a node that is too tall shows its top, and Fit shows the whole graph', () => {
  const view = open(large, box(100, 1000, 200, 3000))
  const [x, y, scale] = view.shown()
  expect([x, scale]).toEqual([200, 0.75])
  expect(300 - (y - 1000) * scale, 'pixels above the node').toBeCloseTo(20)
  view.fit()
  expect(view.shown()).toEqual([4000, 2000, 0.095])
})
