import { readFileSync } from 'node:fs'

import { firstSettings } from '../../scripts/hosts/baseDirectory.ts'
import { demoFile, demoName, demoQuery } from '../../scripts/hosts/demo.ts'
import { ComfyPage } from '../fixtures/ComfyPage.ts'
import { quickSettings } from '../fixtures/ComfyServer.ts'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { expect, test } from '../fixtures/index.ts'
import { withServer } from '../fixtures/ownServer.ts'
import { serveUnderSubPath } from '../fixtures/subPath.ts'
import { doMainJob, findTheFault, walkSubgraphs } from './mainJob.ts'
import { openWithScriptPreloaded } from './preloading.ts'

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
      `../${user}/workflows/${demoName}`,
      readFileSync(demoFile)
    )
    await page.addInitScript(
      (id) => localStorage.setItem('Comfy.userId', id),
      user
    )

    const proxy = await serveUnderSubPath(server.url)
    try {
      const comfy = new ComfyPage(page, proxy.url)
      await openWithScriptPreloaded(comfy, demoQuery)
      expect(await page.evaluate(() => isSecureContext)).toBe(false)
      await doMainJob(comfy)
      expect(page.url()).toContain('/comfy/?workflow=')
      expect(proxy.outside.filter((url) => /backtrail/i.test(url))).toEqual([])
    } finally {
      proxy.close()
    }
  })
})

test('works with DOM nodes, in the light theme, and follows the language', async ({
  comfy,
  page,
  server
}) => {
  server.saveDemo()
  await server.setSettings({
    'Comfy.VueNodes.Enabled': true,
    'Comfy.ColorPalette': 'light'
  })
  await comfy.open(demoQuery)
  await comfy.expectWorkflow(demoName)
  await walkSubgraphs(comfy, 8, 7)
  await page.goBack()
  await comfy.canvas.expectIn('Finish')
  await page.goBack()
  await findTheFault(comfy)
  await comfy.expectAccessible()

  const history = await HistoryTab.open(comfy)
  await expect(history.current).toBeVisible()
  await comfy.expectAccessible()

  await comfy.setSetting('Comfy.Locale', 'zh')
  await expect(history.panel.getByRole('heading').first()).toHaveText('历史')
  const commands = JSON.parse(readFileSync('locales/zh/commands.json', 'utf8'))
  const goTo = page.getByRole('button', {
    name: commands.Backtrail_Navigation_GoTo.label
  })
  await expect(goTo).toBeVisible()
  await comfy.command('Backtrail.History.ShowTimeline')
  await expect(page.getByRole('tab', { name: '时间线' })).toBeVisible()
  await comfy.command('Comfy.ShowSettingsDialog')
  const settings = page.getByRole('dialog')
  await settings.getByText('Backtrail', { exact: true }).first().click()
  const texts = JSON.parse(readFileSync('locales/zh/settings.json', 'utf8'))
  await expect(settings).toContainText(texts.Backtrail_History_Delay.name)

  await test.step('the commands that ComfyUI makes for our tabs', async () => {
    await settings.getByText('快捷键', { exact: true }).first().click()
    await settings.getByPlaceholder(/搜索.*快捷键/).fill('Tab.backtrail')
    for (const label of ['历史侧边栏', '类型侧边栏', '时间线底部面板']) {
      await expect(settings).toContainText(`切换${label}`)
    }
  })

  await test.step('a start in Chinese is Chinese from the first', async () => {
    await comfy.reload()
    await expect(goTo).toBeVisible()
    await expect(await comfy.sidebar('types')).toContainText('模式')
  })
})

test('changes no prototype and takes no key that the host uses @hosts', async ({
  comfy,
  page
}) => {
  const survey = async () => {
    await comfy.open()
    return page.evaluate(() => {
      const { LGraph, LGraphCanvas, LGraphNode, app } = window
      const classes = [
        LGraph,
        LGraphCanvas,
        LGraphNode,
        app.constructor,
        app.api.constructor
      ]
      const prototypes = [
        ...classes,
        History,
        EventTarget,
        Storage,
        Array,
        Object
      ].map(({ prototype }) =>
        Object.entries(Object.getOwnPropertyDescriptors(prototype)).map(
          ([name, { value, get }]) =>
            `${name} ${typeof value === 'function' ? value : get}`
        )
      )
      const keys = document
        .querySelector('#vue-app')
        .__vue_app__.config.globalProperties.$pinia._s.get('keybinding')
        .keybindings.map(({ combo, commandId }) => `${combo} ${commandId}`)
      return { prototypes, keys, isLoaded: 'backtrail' in window }
    })
  }

  const withUs = await survey()
  await page.route('**/backtrail.js*', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '' })
  )
  const without = await survey()

  expect([withUs.isLoaded, without.isLoaded]).toEqual([true, false])
  expect(withUs.prototypes).toEqual(without.prototypes)
  const isOurs = (key) => key.includes(' Backtrail.')
  expect(withUs.keys.filter(isOurs)).not.toEqual([])
  expect(withUs.keys.filter((key) => !isOurs(key))).toEqual(without.keys)
})

const features = {
  Navigation: {
    entry: 'createNavigation',
    async works(comfy) {
      await comfy.canvas.enter(8)
      await comfy.page.goBack()
      await comfy.canvas.expectIn(null)
    }
  },
  History: {
    entry: 'createHistory',
    async works(comfy) {
      await comfy.canvas.setValue(1, 'height', 7)
      await expect((await HistoryTab.open(comfy)).row('→ 7')).toBeVisible()
    }
  },
  Types: {
    entry: 'createConformance',
    async works(comfy) {
      await comfy.run()
      await expect(await comfy.sidebar('types')).toContainText('#8:7:3')
    }
  }
}

for (const [broken, { entry }] of Object.entries(features)) {
  test(`the rest works when ${broken} cannot start`, async ({
    comfy,
    page,
    server,
    ownLog
  }) => {
    ownLog.allow(new RegExp(`${broken} could not start`))
    await page.route('**/backtrail.js*', async (route) => {
      const response = await route.fetch()
      const body = (await response.text()).replace(
        new RegExp(`function ${entry}\\(.*\\{$`, 'm'),
        '$& throw new Error("out of order");'
      )
      await route.fulfill({ response, body })
    })
    server.saveDemo()
    await comfy.open()
    await expect(
      page.getByText(`${broken}: out of order`).first()
    ).toBeVisible()

    await comfy.openSaved(demoName)
    for (const [name, { works }] of Object.entries(features)) {
      if (name !== broken) await test.step(name, () => works(comfy))
    }
  })
}
