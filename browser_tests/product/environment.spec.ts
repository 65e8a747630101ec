import { readFileSync } from 'node:fs'

import { firstSettings } from '../../scripts/hosts/baseDirectory.ts'
import { nestedFile, nestedName, nestedQuery } from '../workflows/nested.ts'
import { ComfyPage } from '../fixtures/ComfyPage.ts'
import { quickSettings } from '../fixtures/ComfyServer.ts'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { expect, test } from '../fixtures/index.ts'
import { withServer } from '../fixtures/ownServer.ts'
import { serveUnderSubPath } from '../fixtures/subPath.ts'
import { doMainJob, findTheFault, walkSubgraphs } from './mainJob.ts'

test('works for one of several users, under a sub-path, on plain http', async ({
  hostName,
  page,
  ownLog: _watching
}) => {
  await withServer(hostName, { args: ['--multi-user'] }, async (server) => {
    const created = await server.post('/api/users', { username: 'second' })
    const user = await created.json()
    const settings = JSON.stringify({ ...firstSettings, ...quickSettings })
    server.writeUserFile(`../${user}/comfy.settings.json`, settings)
    server.writeUserFile(
      `../${user}/workflows/${nestedName}`,
      readFileSync(nestedFile)
    )
    await page.addInitScript(
      (id) => localStorage.setItem('Comfy.userId', id),
      user
    )

    const proxy = await serveUnderSubPath(server.url)
    try {
      const comfy = new ComfyPage(page, proxy.url)
      await comfy.open(nestedQuery)
      expect(await page.evaluate(() => isSecureContext)).toBe(false)
      await doMainJob(comfy)
      expect(page.url()).toContain('/comfy/?workflow=')
      expect(proxy.outside.filter((url) => /backtrail/i.test(url))).toEqual([])
    } finally {
      proxy.close()
    }
  })
})

test('works with DOM nodes in the light theme', async ({
  comfy,
  page,
  server
}) => {
  server.saveNested()
  await server.setSettings({
    'Comfy.VueNodes.Enabled': true,
    'Comfy.ColorPalette': 'light'
  })
  await comfy.open(nestedQuery)
  await comfy.expectWorkflow(nestedName)
  await walkSubgraphs(comfy, 8, 7)
  await page.goBack()
  await comfy.canvas.expectIn('Finish')
  await page.goBack()
  await findTheFault(comfy)
  await comfy.expectAccessible()

  const history = await HistoryTab.open(comfy)
  await expect(history.current).toBeVisible()
  await comfy.expectAccessible()
})
