import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

import {
  firstSettings,
  linkPacksForBrowserTests
} from '../../scripts/hosts/baseDirectory.ts'
import { expect, test } from '../fixtures'
import { ComfyPage } from '../fixtures/ComfyPage.ts'
import { withServer } from '../fixtures/ownServer.ts'
import { maze } from './maze.ts'
import { Navigator } from '../fixtures/Navigator.ts'

function installUserAndTemplate(base: string) {
  linkPacksForBrowserTests(base)
  const files = {
    'custom_nodes/examples/__init__.py': 'NODE_CLASS_MAPPINGS = {}',
    'custom_nodes/examples/example_workflows/sample.json': JSON.stringify(maze),
    'user/users.json': JSON.stringify({ tester: 'Tester' }),
    'user/tester/comfy.settings.json': JSON.stringify(firstSettings),
    'user/tester/workflows/one.json': JSON.stringify(maze)
  }
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(base, path)), { recursive: true })
    writeFileSync(join(base, path), text)
  }
}

test('the user picker and the host’s parameters keep working @hosts', ({
  page,
  hostName,
  ownLog: _watching
}) =>
  withServer(
    hostName,
    { args: ['--multi-user'], install: installUserAndTemplate },
    async ({ url }) => {
      const comfy = new ComfyPage(page, url)
      const nav = new Navigator(comfy)

      await page.goto(`${url}/?workflow=one.json&node=11:13:5`)
      await page
        .locator('#comfy-user-selection')
        .getByText('Select a user')
        .click()
      await page.getByRole('option', { name: 'Tester' }).click()
      await page.getByRole('button', { name: 'Next' }).click()
      await comfy.ready()
      await nav.expectAt('one', 'B', 'S')
      await nav.expectOnNode(5)

      await comfy.open('?template=sample&source=examples')
      await nav.expectAt('sample')
      expect(page.url()).not.toContain('template')
      await nav.enter(10)
      await nav.expectAt('sample', 'A')
      await page.goBack()
      await nav.expectAt('sample')
      await page.close()
    }
  ))

test.describe('the host keeps the address bar, and jumps still work', () => {
  async function expectHostInCharge(comfy: ComfyPage, hostName: string) {
    const { page, canvas } = comfy
    const nav = new Navigator(comfy)
    await comfy.openSaved('one.json')
    await canvas.enter(10)
    // The star is the host's: the oldest takes its first layout for an edit.
    await expect(page).toHaveTitle(/^\*?one - ComfyUI$/)
    if (hostName === 'oldest') {
      expect(page.url()).toBe(`${comfy.url}/`)
    } else {
      await expect(page).toHaveURL(`${comfy.url}/#${await canvas.subgraphId()}`)
      await page.goBack()
      await canvas.expectIn(null)
    }
    await nav.goTo('11:13:5')
    await canvas.expectIn('S')
    await nav.expectOnNode(5)
    expect(await page.evaluate(() => history.state)).not.toHaveProperty(
      'backtrailEntry'
    )
  }

  test('with navigation off @hosts @stable', async ({
    comfy,
    server,
    hostName
  }) => {
    server.saveWorkflow('one.json', maze)
    await server.setSettings({ 'Backtrail.Navigation.Enabled': false })
    await comfy.open()
    await expectHostInCharge(comfy, hostName)
    await expect(
      comfy.page.getByRole('button', { name: 'Copy link' })
    ).toHaveCount(0)
  })

  test('with an unfamiliar router', async ({ comfy, server, hostName }) => {
    server.saveWorkflow('one.json', maze)
    await comfy.page.route('**/api/extensions', async (route) => {
      await comfy.page.evaluate(() => {
        const { config } = document.getElementById('vue-app').__vue_app__
        Object.seal(config.globalProperties.$router.options.history)
      })
      await route.continue()
    })
    await comfy.open()
    await expectHostInCharge(comfy, hostName)
    await comfy.page.getByRole('button', { name: 'Copy link' }).click()
    await new Navigator(comfy).expectMessage('does not support this version')
  })
})
