import { firstSettings } from '../../scripts/hosts/baseDirectory.ts'
import { expect, test } from '../fixtures'
import { ComfyPage } from '../fixtures/ComfyPage.ts'
import { quickSettings } from '../fixtures/ComfyServer.ts'
import { withServer } from '../fixtures/ownServer.ts'
import { nested, Store } from './Store.ts'

test('two users of one browser each have their own history', async ({
  hostName,
  page,
  ownLog: _watching
}) => {
  await withServer(hostName, { args: ['--multi-user'] }, async (server) => {
    const store = new Store(new ComfyPage(page, server.url))
    async function signIn(username: string) {
      const user = await (await server.post('/api/users', { username })).json()
      const settings = JSON.stringify({ ...firstSettings, ...quickSettings })
      server.writeUserFile(`../${user}/comfy.settings.json`, settings)
      server.writeUserFile(
        `../${user}/workflows/A.json`,
        JSON.stringify(nested())
      )
      await page.goto(`${server.url}/api/users`)
      await page.evaluate((user) => {
        for (const drafts of [localStorage, sessionStorage]) drafts.clear()
        localStorage.setItem('Comfy.userId', user)
      }, user)
      return store.open('A.json')
    }

    page.on('dialog', (dialog) => dialog.accept())
    const first = await signIn('first')
    await store.storeWidths(320)
    await signIn('second')
    expect(await store.widths()).toEqual([256])
    const histories = await store.call('workflows')
    expect(histories.map(({ id }) => id)).not.toContain(first.id)
  })
})
