import { expect, test } from '../fixtures'
import { ComfyPage } from '../fixtures/ComfyPage.ts'
import { Navigator } from '../fixtures/Navigator.ts'
import { serveUnderSubPath } from '../fixtures/subPath.ts'
import { ids, maze } from './maze.ts'

const name = 'été 50% #2'
const query = `?workflow=${encodeURIComponent(`my folder/${name}.json`)}`

test('links work under a sub-path on plain http @hosts', async ({
  page,
  server,
  ownLog: _watching
}) => {
  server.saveWorkflow(`my folder/${name}.json`, maze)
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

    await test.step('a copied link wins over the restored tab, and finds the edits', async () => {
      await page.keyboard.press('Escape')
      await nav.expectAt(name)
      await nav.deleteNode(30)
      await comfy.canvas.clickTitle(11, 'right')
      const link = await nav.copied(() =>
        page.getByText('Copy link to node').click()
      )
      expect(link).toBe(`${proxy.url}/${query}&node=11`)
      const { nodes } = await nav.work()
      await comfy.switchTo('Unsaved Workflow')
      await nav.expectAt('Unsaved Workflow')

      await page.goto(link)
      await comfy.ready()
      await nav.expectAt(name)
      await nav.expectOnNode(11)
      await expect.poll(tabs).toEqual(['Unsaved Workflow', name])
      expect(await nav.work()).toMatchObject({ isModified: true, nodes })
    })

    await test.step('a bare hash opens that graph of the restored tab', async () => {
      await comfy.open(`#${ids.B}`)
      await nav.expectAt(name, 'B')
    })
    expect(
      proxy.outside.filter((url) => /workflow|backtrail/.test(url))
    ).toEqual([])
  } finally {
    proxy.close()
  }
})
