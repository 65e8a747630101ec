import { expect, test as base } from '../browser_tests/fixtures/index.ts'
import { withServer } from '../browser_tests/fixtures/ownServer.ts'
import { linkPack, testPack } from '../scripts/hosts/baseDirectory.ts'
import { median, printMedian, reportRatio } from './report.ts'

const PAIRS = Number(process.env.BACKTRAIL_PAIRS ?? 60)
/** No pair begins after this many milliseconds, so a slow machine gets a wider interval. */
const TIME_LIMIT = 8 * 60_000

const test = base.extend({
  /** The same host without Backtrail. */
  bareServer: async ({ hostName }, use) => {
    const install = (folder) => linkPack(folder, 'test_nodes', testPack)
    await withServer(hostName, { install }, async (server) => {
      await server.reset()
      await use(server)
    })
  }
})

/** Runs in the page. Notes when ComfyUI asks for extensions, when it is ready, and when our buttons show. */
function noteTimes() {
  performance.setResourceTimingBufferSize(2000)
  const times = (window.times = {})
  const timer = setInterval(() => {
    const manager = window.app?.extensionManager
    if (!manager?.workflow.activeWorkflow || manager.spinner) return
    times.ready ??= performance.now()
    if (window.backtrail && !document.querySelector('[aria-label="Go to…"]'))
      return
    times.buttons = performance.now()
    times.asked = performance
      .getEntriesByType('resource')
      .find(({ name }) => name.endsWith('/api/extensions')).startTime
    clearInterval(timer)
  }, 5)
}

/** Uses a new tab, which has a new process with nothing compiled yet. */
async function timeLoad(context, url) {
  const page = await context.newPage()
  await page.goto(url)
  await page.waitForFunction(() => window.times.asked, null, {
    polling: 250,
    timeout: 60_000
  })
  const times = await page.evaluate(() => window.times)
  await page.close()
  return times
}

test('page ready', async ({ context, server, bareServer }) => {
  expect(
    Number.isInteger(PAIRS) && PAIRS > 0,
    'BACKTRAIL_PAIRS is a positive integer'
  ).toBe(true)
  const end = Date.now() + TIME_LIMIT
  await context.addInitScript(noteTimes)
  const sides = Object.entries({ ours: server.url, bare: bareServer.url })
  for (const [, url] of sides) await timeLoad(context, url)

  // The machine's speed drifts, so the sides take turns and each load has a neighbour.
  const pairs = []
  while (pairs.length < PAIRS && Date.now() < end) {
    const pair = {}
    for (const [side, url] of pairs.length % 2 ? sides.toReversed() : sides) {
      pair[side] = await timeLoad(context, url)
    }
    pairs.push(pair)
  }

  // None of our code runs before ComfyUI asks for extensions, so leaving that time out removes noise.
  const added = pairs.map(
    ({ ours, bare }) => ours.ready - ours.asked - (bare.ready - bare.asked)
  )
  const baseline = median(pairs.map(({ bare }) => bare.ready))
  const ratios = added.map((time) => 1 + time / baseline)
  const wholeRatios = pairs.map(({ ours, bare }) => ours.ready / bare.ready)
  const waits = pairs.map(({ ours }) => ours.buttons - ours.ready)

  console.log(`       ${pairs.length} pairs`)
  printMedian('ms added once ComfyUI asks for extensions', added, 0)
  printMedian('the same as a ratio of page ready', ratios, 3)
  printMedian('ratio of the whole loads', wholeRatios, 3)
  printMedian('ms from page ready to our tabs and buttons', waits, 0)
  reportRatio('page ready, with and without Backtrail', {
    measured: baseline + median(added),
    baseline,
    unit: 'ms',
    limit: 1.03
  })
})
