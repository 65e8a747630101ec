import { test as base } from '../browser_tests/fixtures/index.ts'
import { withServer } from '../browser_tests/fixtures/ownServer.ts'
import { linkPack, testPack } from '../scripts/hosts/baseDirectory.ts'
import { median, reportRatio } from './report.ts'

const WARM_UPS = 2
const PAIRS = 150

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

function noteTimes() {
  performance.setResourceTimingBufferSize(2000)
  const timer = setInterval(() => {
    const manager = window.app?.extensionManager
    if (!manager?.workflow.activeWorkflow || manager.spinner) return
    const ready = performance.now()
    const list = performance
      .getEntriesByType('resource')
      .find(({ name }) => name.endsWith('/api/extensions'))
    window.times = { ready, fromExtensions: ready - list.startTime }
    clearInterval(timer)
  }, 5)
}

async function timeLoad(page, url) {
  await page.goto(url)
  const times = await page.waitForFunction(() => window.times, null, {
    polling: 250,
    timeout: 60_000
  })
  return times.jsonValue()
}

/** A new tab has a new process, in which nothing is compiled or warm. */
const ways = {
  async 'in the same tab'(page, url) {
    const times = await timeLoad(page, url)
    await page.goto('about:blank')
    return times
  },
  async 'in a new tab'(opener, url) {
    const page = await opener.context().newPage()
    const times = await timeLoad(page, url)
    await page.close()
    return times
  }
}

/** The 95% interval of the median. */
function intervalOf(samples, digits) {
  const sorted = samples.toSorted((a, b) => a - b)
  const rank = Math.floor(sorted.length / 2 - Math.sqrt(sorted.length))
  return [sorted[rank], sorted.at(-1 - rank)]
    .map((end) => end.toFixed(digits))
    .join(' to ')
}

for (const [way, load] of Object.entries(ways)) {
  test(`page ready ${way}`, async ({ page, server, bareServer }) => {
    test.setTimeout(3_600_000)
    await page.context().addInitScript(noteTimes)
    const sides = [server, bareServer].map(({ url }) => ({ url, loads: [] }))
    for (let round = -WARM_UPS; round < PAIRS; round++) {
      for (const { url, loads } of round % 2 ? sides.toReversed() : sides) {
        const times = await load(page, url)
        if (round >= 0) loads.push(times)
      }
    }

    // The machine's speed drifts, so each load is set against its neighbour.
    const [ours, bare] = sides.map(({ loads }) => loads)
    const ratios = ours.map(({ ready }, at) => ready / bare[at].ready)
    const added = ours.map(
      ({ fromExtensions }, at) => fromExtensions - bare[at].fromExtensions
    )
    console.log(
      `       added once the host asks for extensions: ${median(added).toFixed()} ms (${intervalOf(added, 0)})`
    )
    console.log(
      `       95% interval of the next ratio: ${intervalOf(ratios, 3)}`
    )
    const baseline = median(bare.map(({ ready }) => ready))
    reportRatio(`page ready ${way}, with and without Backtrail`, {
      measured: baseline * median(ratios),
      baseline,
      unit: 'ms',
      limit: 1.03
    })
  })
}

/** What waits for the first frame is not in the figures above, so it has its own. */
test('tabs and buttons after the page is ready', async ({
  context,
  server
}) => {
  await context.addInitScript(noteTimes)
  await context.addInitScript(() => {
    const timer = setInterval(() => {
      if (!document.querySelector('button[aria-label="Go to…"]')) return
      window.controlsAt = performance.now()
      clearInterval(timer)
    }, 5)
  })
  const waits = []
  for (let round = -WARM_UPS; round < 15; round++) {
    const page = await context.newPage()
    const { ready } = await timeLoad(page, server.url)
    const shown = await page.waitForFunction(() => window.controlsAt)
    if (round >= 0) waits.push((await shown.jsonValue()) - ready)
    await page.close()
  }
  console.log(
    `       tabs and buttons follow after ${median(waits).toFixed()} ms (${intervalOf(waits, 0)})`
  )
})
