import { rmSync } from 'node:fs'
import { join } from 'node:path'

import {
  linkPacks,
  temporaryDirectory
} from '../../scripts/hosts/baseDirectory.ts'
import { installHost } from '../../scripts/hosts/install.ts'
import { startServer, testArgs } from '../../scripts/hosts/server.ts'
import { test as base, expect } from '../fixtures'
import { ComfyPage } from '../fixtures/ComfyPage.ts'
import { ComfyServer } from '../fixtures/ComfyServer.ts'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { modelPath, workflowThrough, writeInstall } from './updatedInstall.ts'

/** The oldest host, which `update` kills and replaces with the newest, on the same folder. */
const test = base.extend({
  install: async ({ ownLog }, use) => {
    ownLog.allow(/Failed to load resource/)
    const folder = temporaryDirectory()
    linkPacks(folder)
    writeInstall(folder, 'before')
    let running = await startServer(installHost('oldest'), {
      base: folder,
      args: testArgs
    })
    const server = new ComfyServer(running)
    await server.reset()
    async function update() {
      await running.stop()
      writeInstall(folder, 'after')
      running = await startServer(installHost('newest'), {
        base: folder,
        port: Number(new URL(server.url).port),
        args: [...testArgs, '--disable-smart-memory']
      })
    }
    await use({ server, update })
    await running.stop()
    rmSync(folder, { recursive: true, force: true })
  }
})

test('after an update, each workflow that worked is told what broke it', async ({
  page,
  context,
  install: { server, update }
}) => {
  const workflows = {
    filter: workflowThrough('Filter', ['look.safetensors']),
    scale: workflowThrough('ImageScale', ['bilinear', 32, 32, 'disabled']),
    extra: workflowThrough('Extra'),
    slow: workflowThrough('BacktrailTestGate', [''], 'value')
  }
  for (const [name, workflow] of Object.entries(workflows))
    server.saveWorkflow(`${name}.json`, workflow)
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  const comfy = new ComfyPage(page, server.url)
  const tab = page.locator('[data-panel="backtrail-types"]')
  const changes = tab.getByRole('region', { name: 'What changed' })
  const likeliest = changes.getByRole('listitem')
  const notice = page.locator('.bt-failure-notice')
  const pressRun = () => page.getByTestId('queue-button').click()
  const runs = () => page.evaluate(() => window.backtrail.history.runs())

  await comfy.open()
  await server.post('/backtrail-test/open-gate', {})
  for (const name of Object.keys(workflows)) {
    await comfy.openSaved(`${name}.json`)
    expect((await comfy.run()).outcome).toBe('success')
  }

  await test.step('the server dies during a run', async () => {
    await comfy.canvas.setValue(1, 'width', 96)
    await pressRun()
    await page.waitForFunction(() => String(window.app.runningNodeId) === '2')
    await expect
      .poll(async () => (await runs())[0])
      .toMatchObject({
        outcome: 'pending',
        environment: { comfyui: '0.18.2', frontend: '1.41.21' }
      })
    await update()

    await expect(notice).toContainText(
      'The server stopped while Middle was running.'
    )
    await notice.getByRole('button', { name: 'Show why it failed' }).click()
    await expect(likeliest).toHaveText(['Image: width 64 → 96'])
    await expect(changes).toContainText('The environment is unchanged.')
    await expect(tab.locator('.bt-wire')).toHaveText(
      /from Image #1\s*1 image, 96×48.*Last good run: 1 image, 64×48/
    )
    expect(await runs()).toMatchObject([
      { outcome: 'died', failedNodeId: '2' },
      { outcome: 'success' }
    ])
  })

  await comfy.command('Comfy.SaveWorkflow')
  await page.evaluate(() => window.backtrail.history.flush())
  // Frontend 1.41 can file one tab's draft under another, so the files are read anew.
  await page.addInitScript(() =>
    [localStorage, sessionStorage].forEach((it) => it.clear())
  )
  await comfy.open('?workflow=scale.json')
  await comfy.expectWorkflow('scale.json')

  await test.step('a pack that the workflow does not use has replaced a function', async () => {
    await comfy.canvas.setValue(1, 'width', 96)
    await comfy.run()
    await expect(notice).toContainText(
      'pack Speedup, though this workflow uses none of its nodes'
    )
    await notice.getByRole('button', { name: 'Show why it failed' }).click()
    await expect(likeliest).toContainText([
      /Speedup was updated\s*1.0 → 2.0/,
      /ComfyUI was updated\s*0.18.2 → 0.30.0/,
      'Image: width 64 → 96'
    ])
    await expect(tab).toContainText('Last good run: 1 image, 64×48')
  })

  await test.step("the failed node's pack was updated, and its model replaced", async () => {
    await comfy.openSaved('filter.json')
    await comfy.sidebar('types')
    await comfy.run()
    await expect(tab).toContainText('The error was raised in the pack Filters.')
    await expect(changes).toContainText('The workflow is unchanged')
    await expect(likeliest).toContainText([
      /look.safetensors was replaced\s*2 kB → 3 kB/,
      /Filters was updated\s*3.1.4 → 3.2.0/
    ])
    await comfy.expectAccessible()
  })

  await test.step('the bug report has frames, inputs and changes, and nothing private', async () => {
    await tab.getByRole('button', { name: 'Copy a bug report' }).click()
    const copied = () => page.evaluate(() => navigator.clipboard.readText())
    await expect
      .poll(copied)
      .toMatch(
        /`image`: `1 image.*Filters: __init__.py:\d+ in run.*`3.1.4` → `3.2.0`/s
      )
    expect(await copied()).not.toMatch(/Middle|look|[/\\]/)
  })

  await test.step('the comparison has every change, with the long tail folded', async () => {
    await changes.getByRole('button').click()
    const dialog = page.getByRole('dialog', { name: 'What changed' })
    const listed = dialog
      .getByRole('region', { name: 'Environment' })
      .getByRole('listitem')
    await expect(dialog).toContainText('The workflow is unchanged')
    await expect(listed).toHaveText([
      /look.safetensors/,
      /Filters/,
      /ComfyUI/,
      /Extras no longer loads/,
      /torch was updated.* → 99.0/,
      /--disable-smart-memory was added/,
      /frontend was updated\s*1.41.21 → 1.62.3/
    ])
    await dialog.getByRole('button', { name: '5 more changes' }).click()
    await expect(listed).toHaveCount(12)
    await comfy.expectAccessible()
    await dialog.getByRole('button', { name: 'Close' }).click()
  })

  await test.step('a model is gone, and History keeps the refusal with its reason', async () => {
    rmSync(join(server.base, modelPath))
    await pressRun()
    await expect(likeliest.first()).toHaveText(
      'The file look.safetensors is gone'
    )
    await expect(tab.locator('.bt-wire')).toHaveText('image from Image #1')
    const history = await HistoryTab.open(comfy)
    await history.row('Refused').click()
    await expect(history.panel).toContainText(
      /Refused.*at Middle.*Value not in list: look/s
    )
  })

  await test.step('a pack no longer imports, and the prompt is refused', async () => {
    await comfy.openSaved('extra.json')
    await comfy.sidebar('types')
    await pressRun()
    await expect(tab).toContainText(/refused the run because of Middle/)
    await expect(changes).toContainText('The workflow is unchanged')
    await expect(likeliest.first()).toHaveText(
      'The pack Extras no longer loads'
    )
  })
})
