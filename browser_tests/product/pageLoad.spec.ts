import { readFileSync } from 'node:fs'

import { nestedName, nestedQuery } from '../workflows/nested.ts'
import { expect, test } from '../fixtures/index.ts'

test('keeps versions when its texts cannot be loaded', async ({
  comfy,
  page,
  server,
  ownLog
}) => {
  ownLog.allow(/texts for "en" could not be loaded|texts\/en.json/)
  await page.route('**/texts/en.json', (route) =>
    route.fulfill({ status: 404 })
  )
  server.saveNested()
  await comfy.open(nestedQuery)
  await expect(
    page.getByText('files could not be loaded').first()
  ).toBeVisible()
  await comfy.expectWorkflow(nestedName)
  await comfy.canvas.setValue(1, 'height', 7)
  const causes = () =>
    page.evaluate(async () =>
      (await window.backtrail.history.list()).map(({ cause }) => cause)
    )
  await expect.poll(causes).toEqual(['edit', 'load'])
})

test('lets ComfyUI start while its texts are on their way', async ({
  comfy,
  page
}) => {
  let sendTexts
  const mayBeSent = new Promise((resolve) => (sendTexts = resolve))
  await page.route('**/texts/en.json', async (route) => {
    await mayBeSent
    await route.continue()
  })
  await comfy.open()

  const commands = JSON.parse(readFileSync('locales/en/commands.json', 'utf8'))
  const registered = await page.evaluate(
    () =>
      window.app.extensionManager.command.commands.find(
        ({ id }) => id === 'Backtrail.Navigation.GoTo'
      ).label
  )
  expect(registered).toBe(commands.Backtrail_Navigation_GoTo.label)

  const heading = (await comfy.sidebar('history')).getByRole('heading').first()
  await expect(heading).toHaveText('historyTab.title')
  sendTexts()
  await expect(heading).toHaveText('History')
  await expect(comfy.sidebarButton('backtrail-history')).toHaveAccessibleName(
    'History'
  )
  await comfy.command('Backtrail.History.ShowTimeline')
  await expect(page.getByRole('tab', { name: 'Timeline' })).toBeVisible()
})

test('holds its worker, tabs and buttons back for ComfyUI, but not for an extension that stalls it', async ({
  page,
  server,
  ownLog: _watching
}) => {
  // The limit of src/host/startUp.ts runs out when the test says so.
  await page.addInitScript(() => {
    const { setTimeout, Worker } = window
    window.limits = []
    window.setTimeout = (run, wait, ...rest) =>
      wait === 3_000
        ? void window.limits.push(run)
        : setTimeout(run, wait, ...rest)
    window.Worker = class extends Worker {
      constructor(url, options) {
        super(url, options)
        window.hasWorker ||= options?.name === 'Backtrail'
      }
    }
  })
  await page.route('**/api/extensions', async (route) => {
    await page.evaluate(() =>
      window.comfyAPI.app.app.registerExtension({
        name: 'Stalled',
        setup: () => new Promise(() => undefined)
      })
    )
    await route.continue()
  })
  await page.goto(server.url)
  await page
    .locator('body > .bt-root')
    .waitFor({ state: 'attached', timeout: 90_000 })

  // A stalled host draws no bars, so its stores are asked.
  const controls = () =>
    page.evaluate(() => {
      const { extensions, extensionManager } = window.comfyAPI.app.app
      const tabs = extensionManager.sidebarTab.sidebarTabs
      const ours = extensions.find(({ name }) => name === 'Backtrail')
      return {
        tabs: tabs.filter(({ id }) => id.startsWith('backtrail')).length,
        buttons: ours.actionBarButtons.length
      }
    })
  expect(await controls()).toEqual({ tabs: 0, buttons: 0 })

  const seen = await page.evaluate(async () => {
    const workflows = window.backtrail.history.workflows()
    await new Promise((resolve) => setTimeout(resolve))
    const hadWorker = Boolean(window.hasWorker)
    for (const runOut of window.limits) runOut()
    return {
      hadWorker,
      workflows: await workflows,
      hasWorker: window.hasWorker,
      isHostBusy: window.comfyAPI.app.app.extensionManager.spinner
    }
  })
  expect(seen).toEqual({
    hadWorker: false,
    workflows: [],
    hasWorker: true,
    isHostBusy: true
  })
  await expect.poll(controls).toEqual({ tabs: 2, buttons: 4 })
})
