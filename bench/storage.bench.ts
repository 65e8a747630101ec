import type { Page } from '@playwright/test'

import { expect, test } from '../browser_tests/fixtures'
import type { ComfyPage } from '../browser_tests/fixtures/ComfyPage.ts'
import type { ComfyServer } from '../browser_tests/fixtures/ComfyServer.ts'
import { ownStore } from '../browser_tests/fixtures/stores.ts'
import {
  serverBytes,
  serverFiles,
  Store
} from '../browser_tests/storage/Store.ts'
import { largestTemplate, readTemplate } from '../scripts/hosts/templates.ts'
import { heapOf, threadsOf, isOwnScript } from './devtools.ts'
import { repeated } from './repeated.ts'
import { median, reportRatio } from './report.ts'

const ROUNDS = 30
const EDITS = 1000

/** Milliseconds spent in or below the functions that `matches` picks. */
function timeIn({ nodes, samples, timeDeltas }, matches) {
  const inside = new Set<number>()
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const visit = (node, isInside: boolean) => {
    // The host's events pass through a wrapper of ours, and its listeners are not ours.
    if (node.callFrame.functionName === 'dispatchCustomEvent') isInside = false
    isInside ||= matches(node.callFrame)
    if (isInside) inside.add(node.id)
    for (const id of node.children ?? []) visit(byId.get(id), isInside)
  }
  visit(nodes[0], false)
  return (
    samples.reduce(
      (sum, id, i) => sum + (inside.has(id) ? timeDeltas[i] : 0),
      0
    ) / 1000
  )
}

/**
 * Changes one value after another and stores each state, in a history of its
 * own. It leaves the canvas out, where one edit takes ComfyUI far longer.
 */
async function storeEdits(
  page: Page,
  name: string,
  named: object,
  count: number
) {
  return (await ownStore(page, 'backtrailCapture')).evaluate(
    async (capture, [name, text, count]) => {
      const tab = { name, path: `${name}.json`, isSaved: false }
      const named = JSON.parse(text)
      const { workflow } = named
      const fields = [workflow, ...workflow.definitions.subgraphs]
        .flatMap(({ nodes }) => nodes)
        .filter(
          ({ type, widgets_values: values }) => type === 'KSampler' && values
        )
      const [ids, times] = [[], []]
      for (let edit = 1; edit <= count; edit++) {
        const node = fields[(edit * 7) % fields.length]
        const [index, widget] = edit % 3 ? [3, 'cfg'] : [2, 'steps']
        node.widgets_values[index] = 100 + edit
        if (node.widgets_values_named)
          node.widgets_values_named[widget] = 100 + edit
        const start = performance.now()
        ids.push(
          (await capture.capture(tab, named, { cause: 'edit' })).versionId
        )
        times.push(performance.now() - start)
        if (edit % 10 === 0) await window.backtrail.history.flush()
      }
      return { ids, times }
    },
    [name, JSON.stringify(named), count]
  )
}

async function openLargest(comfy: ComfyPage, server: ComfyServer) {
  server.saveWorkflow('Largest.json', readTemplate(largestTemplate))
  await server.setSettings({ 'Backtrail.History.Delay': 30 })
  const store = new Store(comfy)
  // This stops the drawing, which without a GPU would take the processor.
  await store.open('Largest.json')
  return store
}

test('a capture of the largest template @stable @newest', async ({
  comfy,
  server,
  page,
  context,
  hostName
}) => {
  const store = await openLargest(comfy, server)
  const capture = await ownStore(page, 'backtrailCapture')
  const devtools = await context.newCDPSession(page)
  await devtools.send('Profiler.enable')
  await devtools.send('Profiler.setSamplingInterval', { interval: 200 })
  // In use, versions go to the server in batches. The second figure forces each there.
  for (const isUploaded of [false, true]) {
    const known = (await store.list()).length
    await devtools.send('Profiler.start')
    await capture.evaluate(
      async (capture, [rounds, isUploaded]) => {
        const { rootGraph, extensionManager } = window.app
        const tracker = extensionManager.workflow.activeWorkflow.changeTracker
        const sampler = [...rootGraph.subgraphs.values()]
          .flatMap(({ nodes }) => nodes)
          .find(({ type }) => type === 'KSampler')
        function fullCopy() {
          return JSON.stringify(rootGraph.serialize())
        }
        for (let round = 1; round <= rounds; round++) {
          sampler.widgets.find(({ name }) => name === 'cfg').value = 10 + round
          tracker.captureCanvasState()
          if (isUploaded) await window.backtrail.history.flush()
          else {
            await capture.storePending()
            // The worker then tells the page, which updates its list.
            await new Promise((resolve) => setTimeout(resolve, 150))
          }
          fullCopy()
        }
      },
      [ROUNDS, isUploaded]
    )
    const { profile } = await devtools.send('Profiler.stop')
    expect(await store.list()).toHaveLength(known + ROUNDS)
    const what = isUploaded ? 'a capture that is uploaded at once' : 'a capture'
    reportRatio(
      `main-thread time of ${what} on the ${hostName} host, against a full copy`,
      {
        measured: timeIn(profile, ({ url }) => isOwnScript(url)) / ROUNDS,
        baseline:
          timeIn(profile, ({ functionName }) => functionName === 'fullCopy') /
          ROUNDS,
        unit: 'ms',
        limit: 1
      }
    )
  }
})

test('1,000 edits of the largest template', async ({ comfy, server, page }) => {
  const store = await openLargest(comfy, server)
  const named = await store.act('readNamed', (await store.list())[0].id)
  const usage = () =>
    page.evaluate(
      async () => (await navigator.storage.estimate()).usageDetails.indexedDB
    )
  const before = {
    browser: await usage(),
    server: serverBytes(server),
    status: await store.state('status')
  }
  const { ids } = await storeEdits(page, 'Edits', named, EDITS)
  expect(new Set(ids).size).toBe(EDITS)
  const baseline = (JSON.stringify(named.workflow).length * EDITS) / 1e6
  const report = (where: string, bytes: number) =>
    reportRatio(`1,000 edits ${where}, against full copies`, {
      measured: bytes / 1e6,
      baseline,
      unit: 'MB',
      limit: Number(Math.min(0.01, 2 / baseline).toPrecision(2))
    })
  report(
    'in the browser, as it counts its files',
    (await usage()) - before.browser
  )
  report(
    'in the browser, as the panel shows',
    (await store.state('status')).browserBytes - before.status.browserBytes
  )
  report('on the server', serverBytes(server) - before.server)
  const files = serverFiles(server).filter((file) =>
    file.includes(ids[0].split('-')[0])
  )
  console.log(`       in ${files.length} files`)

  const [tenth, last] = await page.evaluate(
    async ([ids, rounds]) => {
      const times = [[], []]
      for (let round = 0; round < rounds; round++) {
        for (const [side, id] of [ids[9], ids[999]].entries()) {
          // Other versions first, so that its base is not in memory.
          for (const other of [100, 200, 300, 400, 500])
            await window.backtrail.history.read(ids[other])
          const start = performance.now()
          await window.backtrail.history.read(id)
          times[side].push(performance.now() - start)
        }
      }
      return times
    },
    [ids, ROUNDS]
  )
  reportRatio('reading the 1,000th version, against the 10th', {
    measured: median(last),
    baseline: median(tenth),
    unit: 'ms',
    limit: 2
  })
})

test('storing ten times the graph', async ({ comfy, page }) => {
  await comfy.open()
  await page.evaluate(() => window.app.canvas.stopRendering())
  await page.evaluate(() => window.backtrail.history.flush())
  const [, worker] = await threadsOf(page)
  const workerHeap = () => heapOf([worker])
  const run = async (name: string, copies: number) => {
    // JavaScript holds the last text that a pattern ran on. Were that still the
    // previous graph's, its release would be taken off this graph's figure.
    await page.evaluate(() => window.backtrail.history.snapshot())
    const before = await workerHeap()
    const named = { workflow: repeated(copies), widgetNames: {} }
    const { times } = await storeEdits(page, name, named, ROUNDS)
    return {
      time: median(times),
      memory: ((await workerHeap()) - before) / 1e6
    }
  }
  await run('Warm-up', 1)
  const [once, tenfold] = [await run('Once', 1), await run('Tenfold', 10)]
  for (const [figure, unit, name] of [
    ['time', 'ms', 'a whole capture'],
    ['memory', 'MB', 'memory that the worker keeps']
  ]) {
    reportRatio(`${name} at ten times the graph`, {
      measured: tenfold[figure],
      baseline: once[figure],
      unit,
      limit: 12
    })
  }
})
