import { readdirSync, readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'

import { expect, test } from '../browser_tests/fixtures/index.ts'
import { ENTRY_LIMIT } from '../scripts/build/checkBundle.ts'
import { nestedFile, nestedName } from '../browser_tests/workflows/nested.ts'
import { languages } from '../src/ui/languages.ts'
import { heapOf, isOwnScript, threadsOf } from './devtools.ts'
import { ownPageHeap } from './ownHeap.ts'
import { reportRatio } from './report.ts'

test('the bundle', () => {
  const gzipped = (file) => gzipSync(readFileSync(`web/${file}`)).length / 1000
  const parts = readdirSync('web/parts').map((file) => `parts/${file}`)
  const texts = languages.map((language) => `texts/${language}.json`)
  for (const file of [...parts, 'backtrail.css', ...texts]) {
    console.log(`       ${file}: ${gzipped(file).toFixed(1)} kB`)
  }
  reportRatio('entry script, gzipped, against its limit', {
    measured: gzipped('backtrail.js'),
    baseline: ENTRY_LIMIT / 1000,
    unit: 'kB',
    limit: 1
  })
})

test('idle', async ({ comfy, page, server }) => {
  server.saveNested()
  await comfy.open()
  await comfy.openSaved(nestedName)
  await comfy.sidebar('history')

  const threads = await threadsOf(page)
  expect(threads).toHaveLength(2)
  for (const send of threads) {
    await send('Profiler.enable')
    await send('Profiler.startPreciseCoverage', { callCount: true })
  }
  const callsSinceLast = async () => {
    const taken = threads.map((send) => send('Profiler.takePreciseCoverage'))
    return (await Promise.all(taken))
      .flatMap(({ result }) => result)
      .filter(({ url }) => isOwnScript(url) || url.startsWith('blob:'))
      .flatMap(({ functions }) => functions)
      .filter(({ ranges }) => ranges[0].count > 0)
      .map(({ functionName }) => functionName)
  }

  await comfy.canvas.setValue(1, 'width', 128)
  // The edit's own capture and its copy to the server come first.
  await page.waitForTimeout(18_000)
  // So does Comlink's clean-up after its calls, which waits for a collection.
  await heapOf(threads)
  await page.waitForTimeout(1_000)
  const busy = await callsSinceLast()
  await page.waitForTimeout(35_000)
  const idle = await callsSinceLast()

  expect(busy.length).toBeGreaterThan(0)
  reportRatio(
    'functions of ours that ran in 35 idle seconds, against an edit',
    {
      measured: idle.length,
      baseline: busy.length,
      unit: 'functions',
      limit: 0
    }
  )
  expect(idle).toEqual([])
})

/** 1,000 edits, each stored, and a tab switch after every fifth. */
function workHard(page) {
  return page.evaluate(async () => {
    const { workflow, command } = window.app.extensionManager
    for (let edit = 1; edit <= 1000; edit++) {
      window.app.canvas.graph.getNodeById(1).widgets[0].value = edit
      workflow.activeWorkflow.changeTracker.captureCanvasState()
      await window.backtrail.history.flush()
      if (edit % 5 === 0) await command.execute('Workspace.NextOpenedWorkflow')
    }
  })
}

test('heap', async ({ comfy, page, server }) => {
  const nested = JSON.parse(readFileSync(nestedFile))
  // Reached in the first round, so that the list of versions stops growing.
  await server.setSettings({ 'Backtrail.History.MaxVersions': 200 })
  server.saveWorkflow('a.json', nested)
  server.saveWorkflow('b.json', nested)
  await comfy.open()
  await comfy.openSaved('a.json')
  await comfy.openSaved('b.json')
  await comfy.sidebar('history')
  await page.evaluate(() => {
    const { workflow } = window.app.extensionManager
    window.app.canvas.stopRendering()
    return workflow.closeWorkflow(workflow.openWorkflows[0])
  })

  const rounds = []
  for (let round = 0; round < 2; round++) {
    await workHard(page)
    const [, worker] = await threadsOf(page)
    rounds.push({
      page: await ownPageHeap(page),
      worker: await heapOf([worker])
    })
  }
  for (const thread of ['page', 'worker']) {
    const [baseline, measured] = rounds.map((heaps) => heaps[thread] / 1e6)
    reportRatio(
      `our heap in the ${thread} after 2,000 edits and 400 switches, against half way`,
      { measured, baseline, unit: 'MB', limit: 1.1 }
    )
  }
})
