import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

import { installHost } from '../../scripts/hosts/install.ts'
import { expect, test } from '../fixtures'
import { ComfyPage } from '../fixtures/ComfyPage.ts'
import { nested, serverBytes, Store } from './Store.ts'

/** The script in the manual, run as a person would. */
function recover(python: string, folder: string, output: string) {
  const manual = readFileSync('docs/storage.md', 'utf8')
  const [, script] = /```python\n([^]*?)```/.exec(manual)!
  execFileSync(python, ['-c', script!, folder, output])
}

test('the server copy brings a history to another address, and keeps both in step', async ({
  comfy,
  server,
  page,
  context,
  ownLog,
  hostName
}, testInfo) => {
  server.saveWorkflow('A.json', nested())
  await server.setSettings({ 'Backtrail.History.Delay': 1 })
  const here = new Store(comfy)
  const { id } = await here.open('A.json')
  const serverState = async () => (await here.state('status')).server

  await test.step('an edit is stored after the delay, and sent once the server is back', async () => {
    ownLog.allow(/Failed to load resource/)
    await page.route('**/userdata**', (route) => route.abort())
    await here.typeWidth(320)
    await expect.poll(() => here.widths()).toEqual([320, 256])
    await here.flush()
    expect(await serverState()).toBe('unreachable')
    await page.unroute('**/userdata**')
    await expect.poll(serverState, { timeout: 45_000 }).toBe('current')
    expect((await here.state('status')).serverBytes).toBe(serverBytes(server))
  })

  // Another address has a storage of its own, as another machine has.
  const other = new ComfyPage(await context.newPage(), server.url).onPlainHttp()
  const there = new Store(other)

  await test.step('a fresh browser finds it, behind a login that only the page has', async () => {
    await other.page.route('**/installs/**', (route) =>
      route.request().headers().login
        ? route.fallback()
        : route.fulfill({ status: 401 })
    )
    await other.page.addInitScript(() => {
      const send = fetch
      window.fetch = (url, options) => {
        const headers = new Headers(options?.headers)
        headers.set('login', 'yes')
        return send(url, { ...options, headers })
      }
    })
    expect((await there.open('A.json')).id).toBe(id)
    expect((await there.widths()).slice(-2)).toEqual([320, 256])
  })

  await test.step('both write at once, and name, pin and delete', async () => {
    const [edit, load] = await here.list()
    await Promise.all([here.storeWidths(400, 408), there.storeWidths(500, 508)])
    await here.act('annotate', edit.id, { name: '猫 <b>', note: 'Kept' })
    await there.act('annotate', edit.id, { pinned: true })
    await there.act('remove', [load.id])
    for (const store of [here, there, here]) await store.flush()
    const versions = await here.state('versions')
    expect(versions).toEqual(await there.state('versions'))
    expect(versions.at(-1)).toMatchObject({
      id: edit.id,
      name: '猫 <b>',
      note: 'Kept',
      pinned: true
    })
    expect((await here.widths()).sort()).toEqual([256, 320, 400, 408, 500, 508])
  })

  await test.step('the manual is enough to recover every version', async () => {
    const output = testInfo.outputPath('recovered')
    recover(
      installHost(hostName).python,
      server.userPath('backtrail/history'),
      output
    )
    for (const version of await here.list()) {
      const text = readFileSync(`${output}/${version.id}.json`, 'utf8')
      expect(JSON.parse(text)).toEqual(await here.call('read', version.id))
    }
  })
})
