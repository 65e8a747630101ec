import { expect, test } from '../fixtures'
import { ComfyPage } from '../fixtures/ComfyPage.ts'
import { nested, Store } from './Store.ts'

test('a browser that is killed while it writes keeps every confirmed version', async ({
  server,
  playwright,
  launchOptions,
  viewport
}, testInfo) => {
  server.saveWorkflow('A.json', nested())
  await server.setSettings({ 'Backtrail.History.ServerCopy': false })

  async function launch() {
    const context = await playwright.chromium.launchPersistentContext(
      testInfo.outputPath('profile'),
      { ...launchOptions, viewport }
    )
    const comfy = new ComfyPage(await context.newPage(), server.url)
    const store = new Store(comfy)
    return { context, store, history: await store.open('A.json') }
  }

  const first = await launch()
  const devtools = await first.context.browser()!.newBrowserCDPSession()
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo')
  const confirmed = new Map<string, number>()
  await first.store.page.exposeFunction('confirmVersion', (id, width) => {
    if (confirmed.set(id, width).size !== 40) return
    for (const { id: pid } of processInfo) {
      try {
        process.kill(pid, 'SIGKILL')
      } catch {
        // It has gone down with the browser's main process.
      }
    }
  })
  const closed = first.context.waitForEvent('close', { timeout: 60_000 })
  await first.store.page.evaluate(() => {
    let next = 300
    const write = async () => {
      for (;;) {
        const width = next++
        window.app.rootGraph.getNodeById(1).widgets[0].value = width
        const { id } = await window.backtrail.history.snapshot(`${width}`)
        void window.confirmVersion(id, width)
      }
    }
    // With several writers, some are always in the middle of a write.
    for (let writer = 0; writer < 6; writer++) void write()
  })
  await closed

  const { context, store, history } = await launch()
  try {
    expect(history.id).toBe(first.history.id)
    const versions = await store.list()
    const widths = await store.widths()
    const stored = versions.map(({ id }, index) => [id, widths[index]])
    expect(stored).toEqual(expect.arrayContaining([...confirmed]))
    await store.storeWidths(64)
    expect((await store.widths())[0]).toBe(64)
    await expect(store.notice).toBeHidden()
  } finally {
    await context.close()
  }
})
