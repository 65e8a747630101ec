import { strToU8, zipSync } from 'fflate'

import { scratchFile } from '../browser_tests/files/FilesPage'
import { expect, test } from '../browser_tests/fixtures'
import { readTemplate } from '../scripts/hosts/templates'
import { reportRatio } from './report'

const TEMPLATE = 'flux_schnell'

/** One history in which each version changes one value. */
function backupOf(count: number, path: string) {
  const workflow = readTemplate(TEMPLATE)
  const node = workflow.nodes.find(({ type }) => type === 'SaveImage')
  const files: Record<string, Uint8Array> = {}
  const versions = []
  for (let index = 0; index < count; index++) {
    node.widgets_values = [`take ${index}`]
    const time = 1_750_000_000_000 + index * 60_000
    const file = `${index}.json`
    files[file] = strToU8(JSON.stringify(workflow))
    versions.push({ id: `${path} ${index}`, time, cause: 'edit', file })
  }
  const history = { id: path, name: path, path, saved: true, deleted: true }
  const index = {
    format: 'backtrail-backup',
    version: 1,
    histories: [{ ...history, versions }]
  }
  files['index.json'] = strToU8(JSON.stringify(index))
  return zipSync(files, { level: 1 })
}

/** Runs in the page. A timer that is due all the while shows each stall. */
async function timedImport(input: HTMLInputElement) {
  const start = performance.now()
  let last = start
  let longestStall = 0
  const timer = setInterval(() => {
    longestStall = Math.max(longestStall, performance.now() - last)
    last = performance.now()
  })
  const { added } = await window.backtrail.history.import(input.files[0])
  clearInterval(timer)
  const time = performance.now() - start
  await window.backtrail.history.flush()
  return { added, time, longestStall }
}

/** Runs in the page: the stall that users accept each time they open a workflow. */
async function timedLoad(workflow: object) {
  const start = performance.now()
  await window.app.loadGraphData(workflow)
  return performance.now() - start
}

test('importing a backup', async ({ comfy, page }) => {
  await comfy.open()
  const input = await page.evaluateHandle(() =>
    Object.assign(document.createElement('input'), { type: 'file' })
  )
  async function measure(count: number) {
    const zip = scratchFile(`${count}.zip`, backupOf(count, `${count}.json`))
    await input.asElement().setInputFiles(zip)
    const result = await input.evaluate(timedImport)
    expect(result.added).toBe(count)
    return result
  }

  await measure(200)
  const few = await measure(1_000)
  const many = await measure(10_000)
  const load = await page.evaluate(timedLoad, readTemplate(TEMPLATE))

  reportRatio('importing 10,000 versions against 1,000', {
    measured: many.time,
    baseline: few.time,
    unit: 'ms',
    limit: 12
  })
  reportRatio('longest stall in that import against opening the workflow', {
    measured: many.longestStall,
    baseline: load,
    unit: 'ms',
    limit: 1
  })
})
