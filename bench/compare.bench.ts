import { expect, test } from '../browser_tests/fixtures'
import { graphsOf } from '../tests-ui/workflow/support/rawGraph.ts'
import { repeated } from './repeated.ts'
import { median, reportRatio } from './report.ts'

const ROUNDS = 21

/** Two sides, with every tenth node of each graph bypassed and another removed. */
function sides(times: number) {
  const [before, after] = [repeated(times), repeated(times)]
  for (const graph of graphsOf(after)) {
    graph.nodes = graph.nodes.filter(({ id }) => id % 10 !== 0)
    for (const node of graph.nodes) if (node.id % 10 === 1) node.mode = 4
  }
  return JSON.stringify([before, after])
}

test('comparing grows in step with the graph', async ({ comfy, page }) => {
  await comfy.open()
  const [small, large] = await page.evaluate(
    async ([texts, rounds]) => {
      // Ten comparisons of the small pair do as much work as one of the large.
      const sizes = texts.map((text, index) => ({
        pair: JSON.parse(text),
        repeats: index === 0 ? 10 : 1,
        times: [],
        changes: 0
      }))
      for (let round = -3; round < rounds; round++) {
        for (const size of sizes) {
          const start = performance.now()
          for (let done = 0; done < size.repeats; done++) {
            size.changes = (await window.backtrail.diff(...size.pair)).length
          }
          if (round >= 0)
            size.times.push((performance.now() - start) / size.repeats)
        }
      }
      return sizes.map(({ times, changes }) => ({ times, changes }))
    },
    [[sides(1), sides(10)], ROUNDS]
  )

  expect(small.changes).toBeGreaterThan(40)
  expect(large.changes).toBe(small.changes * 10)
  reportRatio('comparing ten times the graph', {
    measured: median(large.times),
    baseline: median(small.times),
    unit: 'ms',
    limit: 12
  })
})
