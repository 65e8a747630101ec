import { expect, test } from '../fixtures'
import { ComfyPage } from '../fixtures/ComfyPage.ts'
import { ids, maze } from './maze.ts'
import { Navigator, renderers } from '../fixtures/Navigator.ts'
import { serveUnderSubPath } from '../fixtures/subPath.ts'

const name = 'été 50% #2'
const query = `?workflow=${encodeURIComponent(`my folder/${name}.json`)}`

for (const { renderer, settings } of renderers) {
  test(`links work under a sub-path on plain http, with ${renderer} @hosts`, async ({
    page,
    server,
    ownLog: _watching
  }) => {
    server.saveWorkflow(`my folder/${name}.json`, maze)
    await server.setSettings(settings)
    const proxy = await serveUnderSubPath(server.url)
    const comfy = new ComfyPage(page, proxy.url)
    const nav = new Navigator(comfy)
    // The oldest host does not restore the order of its tabs.
    const tabs = async () =>
      (
        await page.locator('.workflow-tabs .workflow-label').allInnerTexts()
      ).sort()

    try {
      await test.step('a link opens the workflow once, with far nodes in view', async () => {
        await comfy.open(`${query}#${ids.Far}`)
        await nav.expectAt(name, 'Far')
        await expect.poll(() => nav.offCentre(7)).toBeLessThan(300)
        await expect.poll(tabs).toEqual(['Unsaved Workflow', name])
        expect(page.url()).toContain('/comfy/?workflow=my')
      })

      await test.step('a link to a workflow with edits keeps them and their undo', async () => {
        await page.keyboard.press('Escape')
        await nav.expectAt(name)
        await nav.deleteNode(30)
        const edited = await nav.work()
        expect(edited.isModified).toBe(true)
        expect(edited.undoSteps).toBeGreaterThan(0)
        await comfy.switchTo('Unsaved Workflow')
        await nav.expectAt('Unsaved Workflow')
        await page.goBack()
        await nav.expectAt(name)
        await page.goto(page.url().replace(/#.*/, `#${ids.B}`))
        await nav.expectAt(name, 'B')
        expect(await nav.work()).toEqual(edited)
      })

      await test.step('a copied link leads to the node, in the restored edits', async () => {
        await comfy.canvas.clickTitle(13, 'right')
        const link = await nav.copied(() =>
          page.getByText('Copy link to node').click()
        )
        expect(link).toBe(`${proxy.url}/${query}&node=11:13#${ids.B}`)
        const { nodes } = await nav.work()

        await page.goto(link)
        await comfy.ready()
        await nav.expectAt(name, 'B')
        await nav.expectOnNode(13)
        await expect.poll(tabs).toEqual(['Unsaved Workflow', name])
        expect(await nav.work()).toMatchObject({ isModified: true, nodes })
      })

      await test.step('an unknown name gives a message and changes nothing', async () => {
        await comfy.switchTo('Unsaved Workflow')
        await nav.expectAt('Unsaved Workflow')
        await comfy.open(
          `?workflow=${encodeURIComponent('../<b>comfy.settings.json')}`
        )
        await nav.expectMessage('is called “../<b>comfy.settings.json”')
        await nav.expectAt('Unsaved Workflow')
        await expect.poll(tabs).toEqual(['Unsaved Workflow', name])
        expect(page.url()).toContain('/comfy/#')
      })

      await test.step('a link wins over the restored tab, which stays', async () => {
        await comfy.open(query)
        await nav.expectAt(name)
        await expect.poll(tabs).toEqual(['Unsaved Workflow', name])
      })
      expect(
        proxy.outside.filter((url) => /workflow|backtrail/.test(url))
      ).toEqual([])
    } finally {
      proxy.close()
    }
  })
}
