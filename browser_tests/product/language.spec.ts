import { readFileSync } from 'node:fs'

import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { expect, test } from '../fixtures/index.ts'

const commands = JSON.parse(readFileSync('locales/zh/commands.json', 'utf8'))
const goTo = (page) =>
  page.getByRole('button', { name: commands.Backtrail_Navigation_GoTo.label })

test('follows a change of language', async ({ comfy, page }) => {
  await comfy.open()
  const history = await HistoryTab.open(comfy)
  await comfy.setSetting('Comfy.Locale', 'zh')
  await expect(history.panel.getByRole('heading').first()).toHaveText('历史')
  await expect(
    page.getByRole('button', { name: commands.Backtrail_Navigation_Back.label })
  ).toBeVisible()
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
    for (const label of ['历史侧边栏', '诊断侧边栏', '时间线底部面板']) {
      await expect(settings).toContainText(`切换${label}`)
    }
  })
})

test('a start in Chinese is Chinese from the first', async ({
  comfy,
  page,
  server
}) => {
  await server.setSettings({ 'Comfy.Locale': 'zh' })
  await comfy.open()
  await expect(goTo(page)).toBeVisible()
  await expect(await comfy.sidebar('types')).toContainText('模式')
})
