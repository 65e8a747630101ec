import { expect, test } from '../browser_tests/fixtures'
import { ownStore } from '../browser_tests/fixtures/stores.ts'
import { noiseWorkflow } from '../browser_tests/history/noiseWorkflow.ts'
import { median, reportRatio } from './report.ts'

const SIZES = [100, 10_000]
const ROUNDS = 7
const SCROLL_STEPS = 50
/** The worst case for the page: every version has it. */
const QUERY = 'study'

/** An edit every ten minutes, every fifth one run. None is named, so none folds. */
function fillHistory(snapshots, [path, workflow, count]) {
  function* versions() {
    for (let index = 0; index < count; index++) {
      const time = Date.now() - (count - index) * 600_000
      const edited = structuredClone(workflow)
      edited.nodes[3].widgets_values = [`study ${index}`]
      const key = `${path} ${index}`
      const run = { promptId: key, time, outcome: 'success', seeds: [] }
      yield {
        key,
        time,
        cause: 'edit',
        workflow: edited,
        widgetNames: { 4: ['filename_prefix'] },
        runs: index % 5 === 0 ? [run] : []
      }
    }
  }
  return snapshots.importVersions({ path }, versions()).then(() => undefined)
}

/**
 * Both times are of script and layout, without the wait for a frame, which
 * would be the same for any list and hide a difference.
 */
async function openAndScroll([count, steps]) {
  const { sidebarTab } = window.app.extensionManager
  const frame = () => new Promise(requestAnimationFrame)
  const rows = () => document.querySelectorAll('.bt-versions [role=treeitem]')
  const vueUpdate = async () => {
    for (let turn = 0; turn < 20; turn++) await undefined
  }
  // From another tab, so that the host's own opening of the sidebar is left out.
  sidebarTab.activeSidebarTabId = 'backtrail-types'
  await frame()
  await frame()

  let start = performance.now()
  sidebarTab.activeSidebarTabId = 'backtrail-history'
  await vueUpdate()
  const list = document.querySelector('.bt-versions')
  if (rows().length < 5 || list.scrollHeight < count * 50) {
    throw new Error('The list did not open whole.')
  }
  const open = performance.now() - start
  await frame()

  // Each jump leaves the rows that are showing, so that all are drawn anew.
  const range = list.scrollHeight - list.clientHeight
  start = performance.now()
  for (let step = 1; step <= steps; step++) {
    const [before] = rows()
    list.scrollTop = ((step * 0.382) % 1) * range
    list.dispatchEvent(new Event('scroll'))
    await vueUpdate()
    if (rows()[0] === before || list.scrollHeight < range) {
      throw new Error('The list did not scroll.')
    }
  }
  return { open, scroll: performance.now() - start }
}

/** Keeps the longest time for which the page could not have answered a key. */
function watchStalls() {
  const { port1, port2 } = new MessageChannel()
  let [last, longest] = [performance.now(), 0]
  port1.onmessage = () => {
    longest = Math.max(longest, performance.now() - last)
    last = performance.now()
    setTimeout(() => port2.postMessage(0), 1)
  }
  port2.postMessage(0)
  return () => {
    port1.close()
    return longest
  }
}

/** Counts the page's requests that the worker answers from a stored graph. */
function countGraphReads() {
  const { postMessage } = MessagePort.prototype
  window.graphReads = 0
  MessagePort.prototype.postMessage = function (message, ...rest) {
    if (['text', 'search', 'nodeValues'].includes(message?.path?.[0]))
      window.graphReads++
    return postMessage.call(this, message, ...rest)
  }
}

test('the History tab with 10,000 versions', async ({
  comfy,
  page,
  server
}) => {
  const workflow = noiseWorkflow()
  for (const size of SIZES) server.saveWorkflow(`${size}.json`, workflow)
  await server.setSettings({ 'Backtrail.History.ServerCopy': false })
  await comfy.open()
  for (const size of SIZES) {
    await (
      await ownStore(page, 'snapshot')
    ).evaluate(fillHistory, [`${size}.json`, workflow, size])
    await comfy.openSaved(`${size}.json`)
  }
  await page.evaluate(countGraphReads)
  const graphReads = () => page.evaluate(() => window.graphReads)

  const samples = SIZES.map(() => ({
    open: [],
    scroll: [],
    stall: [],
    search: []
  }))
  for (const at of [0, 1, 1, 0]) {
    const size = SIZES[at]
    await comfy.switchTo(String(size))
    const panel = await comfy.sidebar('history')
    await expect(panel).toContainText(
      `${(size + 1).toLocaleString('en')} versions`
    )

    const readsBefore = await graphReads()
    for (let round = 0; round < ROUNDS; round++) {
      const { open, scroll } = await page.evaluate(openAndScroll, [
        size,
        SCROLL_STEPS
      ])
      samples[at].open.push(open)
      samples[at].scroll.push(scroll)
    }
    expect(await graphReads(), 'graphs read for the list').toBe(readsBefore)

    const search = panel.getByRole('searchbox')
    const stopWatching = await page.evaluateHandle(watchStalls)
    // Slowly enough that each key starts a search, and meets the one before.
    await search.pressSequentially(QUERY, { delay: 200 })
    const typed = performance.now()
    await expect(panel).toContainText(`${size} found`, { timeout: 120_000 })
    samples[at].search.push(performance.now() - typed)
    samples[at].stall.push(await stopWatching.evaluate((stop) => stop()))
    expect(await graphReads(), 'the count sees searches').toBeGreaterThan(
      readsBefore
    )
    await search.clear()
    await expect(panel).not.toContainText('found')
  }

  const seconds = (median(samples[1].search) / 1000).toFixed(1)
  console.log(`       a search of 10,000 graphs ends after ${seconds} s`)
  const names = {
    open: 'opening the tab',
    scroll: `${SCROLL_STEPS} jumps through the list`,
    stall: 'longest stall while typing a search'
  }
  for (const [key, name] of Object.entries(names)) {
    reportRatio(`${name}, 10,000 versions against 100`, {
      measured: median(samples[1][key]),
      baseline: median(samples[0][key]),
      unit: 'ms',
      limit: 2
    })
  }
})
