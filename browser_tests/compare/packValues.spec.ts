import { FilesPage, scratchFile } from '../files/FilesPage.ts'
import { expect, test } from '../fixtures'
import type { ComfyPage } from '../fixtures/ComfyPage.ts'
import { ComparisonView } from '../fixtures/ComparisonView.ts'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { registerValueNodes } from '../packs/valueNodes.ts'
import { ids, packWorkflow } from './packWorkflow.ts'

/** The workflow of `packWorkflow`, worked by clicks and keys. */
class PackPage {
  readonly page
  readonly view: ComparisonView

  constructor(
    readonly comfy: ComfyPage,
    readonly history: HistoryTab
  ) {
    this.page = comfy.page
    this.view = new ComparisonView(comfy)
  }

  /** What the host would send to the server. */
  prompt() {
    return this.page.evaluate(
      async () => (await window.app.graphToPrompt()).output
    )
  }

  /** The rows that a run would get, as "alpha 1, beta 0.6". */
  expectLoras(text: string) {
    const sent = async () =>
      Object.values((await this.prompt())[ids.loras].inputs)
        .filter((value) => value?.lora)
        .map(({ lora, strength }) => `${lora.split('.')[0]} ${strength}`)
        .join(', ')
    return expect.poll(sent).toBe(text)
  }

  /** Stores what is pending, and gives the summaries, newest first. */
  summaries() {
    return this.page.evaluate(async () => {
      const { history } = window.backtrail
      await history.flush()
      return (await history.list()).map(({ summary }) => summary)
    })
  }

  async expectStored(summary: string | RegExp) {
    await expect.poll(async () => (await this.summaries())[0]).toMatch(summary)
  }

  async clickRow(lora: string, button: 'left' | 'right') {
    const { widget, offset } = await this.page.evaluate(
      ([id, lora]) => {
        const { canvas } = window.app
        const { widgets, size } = canvas.graph.getNodeById(id)
        const row = widgets.find(({ value }) => value?.lora?.startsWith(lora))
        return { widget: row.name, offset: size[0] / 2 - 45 }
      },
      [ids.loras, lora]
    )
    const { x, y } = await this.comfy.canvas.pointOn(ids.loras, { widget })
    const scale = await this.page.evaluate(() => window.app.canvas.ds.scale)
    await this.page.mouse.click(x + offset * scale, y, { button })
  }

  pick(item: string) {
    return this.page.locator('.litecontextmenu').getByText(item).click()
  }

  async rowMenu(lora: string, item: string) {
    await this.clickRow(lora, 'right')
    await this.pick(item)
  }

  async setStrength(lora: string, strength: number) {
    await this.clickRow(lora, 'left')
    const field = this.page.locator('.graphdialog .value')
    await field.fill(String(strength))
    await field.press('Enter')
  }

  act(version: string, action: string) {
    return this.history.act(this.history.row(version).last(), action)
  }

  /** Waits for the restore's own row, which would move the list under the next click. */
  async restore(version: string) {
    const count = (await this.summaries()).length + 1
    await this.act(version, 'Restore')
    await expect.poll(() => this.summaries()).toHaveLength(count)
    await expect(this.history.panel).toContainText(`${count} versions`)
    await expect(this.history.current).toHaveCount(1)
  }

  async revert(version: string, change: RegExp) {
    await this.act(version, 'Compare with canvas')
    await this.view.button(change).press('Enter')
    await expect(this.view.dialog).toContainText(
      /Made \d changes? on the canvas/
    )
    await this.view.close()
  }
}

async function openPackWorkflow(comfy: ComfyPage, server) {
  const strengths = { alpha: 1, beta: 0.6, gamma: 0.8 }
  server.saveWorkflow('packs.json', packWorkflow(strengths))
  await comfy.open()
  await comfy.page.evaluate(registerValueNodes)
  await comfy.openSaved('packs.json')
  await comfy.canvas.layOut()
  const pack = new PackPage(comfy, await HistoryTab.open(comfy))
  await pack.history.snapshot('Start')
  return pack
}

test('rows are stored, restored and reverted as a list @stable @newest', async ({
  comfy,
  page,
  server
}) => {
  const pack = await openPackWorkflow(comfy, server)
  const { history, view } = pack

  await test.step('a reverted strength finds its row after a removal and a tab switch', async () => {
    await pack.setStrength('beta', 0.9)
    await pack.expectStored('beta: strength 0.6 → 0.9')
    await pack.rowMenu('alpha', 'Remove')
    await pack.expectStored('Removed the LoRA alpha')
    const before = await pack.summaries()
    await comfy.switchTo('Unsaved Workflow')
    await comfy.switchTo('packs')
    await comfy.canvas.clickTitle(ids.get)
    await pack.expectLoras('beta 0.9, gamma 0.8')
    expect(await pack.summaries()).toEqual(before)

    await pack.act('Start', 'Compare with another version…')
    await history.row('beta: strength').click()
    await expect(view.rows).toHaveText([/^beta: strength\s*0.6\s*0.9/])
    await view.button(/^Revert .*beta: strength/).press('Enter')
    await pack.expectLoras('beta 0.6, gamma 0.8')
    await view.close()
  })

  await test.step('a removed row comes back in its place', async () => {
    await pack.revert('Start', /^Revert .*Removed the LoRA alpha/)
    await pack.expectLoras('alpha 1, beta 0.6, gamma 0.8')
  })

  await test.step('rows that a load numbers anew all survive it', async () => {
    await pack.rowMenu('alpha', 'Remove')
    await history.snapshot('Two')
    await page.evaluate((id) => {
      window.app.rootGraph.getNodeById(id).title = 'Renamed'
    }, ids.image)
    await pack.revert('Two', /^Revert Renamed: Title/)
    await pack.expectLoras('beta 0.6, gamma 0.8')
    await comfy.canvas.clickTitle(ids.get)
    await page.keyboard.press('Delete')
    await pack.revert('Two', /^Revert .*Node removed/)
    await pack.expectLoras('beta 0.6, gamma 0.8')

    await pack.rowMenu('gamma', 'Move Up')
    await pack.expectStored('Moved the LoRA gamma to place 1')
    await pack.restore('Two')
    await pack.expectLoras('beta 0.6, gamma 0.8')
    await pack.restore('Moved the LoRA gamma')
    await pack.expectLoras('gamma 0.8, beta 0.6')

    await pack.act('Two', 'Open in a new tab')
    await pack.expectLoras('beta 0.6, gamma 0.8')
  })

  await test.step('values are taken from a file with more rows', async () => {
    const more = packWorkflow({ beta: 0.9, gamma: 0.8, delta: 0.5 })
    const files = new FilesPage(comfy)
    const file = scratchFile('more.json', JSON.stringify(more))
    await files.pick('Take values from a file…', file)
    const dialog = page.getByRole('dialog')
    await expect(dialog.locator('.bt-change')).toHaveText([
      /^beta: strength\s*0.6\s*0.9$/,
      'Added the LoRA delta'
    ])
    await expect(dialog.locator('.bt-leftovers')).toBeHidden()
    await files.choose('Apply 2 values')
    await pack.expectLoras('beta 0.9, gamma 0.8, delta 0.5')
    await expect(dialog).toBeHidden()
  })

  await expect(page.getByText('The canvas differs')).toBeHidden()
})

test('values that belong together are reverted together @stable @newest', async ({
  comfy,
  page,
  server
}) => {
  const pack = await openPackWorkflow(comfy, server)
  const { canvas } = comfy
  const start = await pack.prompt()
  expect(start[ids.video].inputs).toMatchObject({ crf: 30, images: ['2', 0] })

  const { x, y } = await canvas.pointOn(ids.video, { widget: 'format' })
  await page.mouse.click(x, y)
  await pack.pick('h265-mp4')
  await pack.expectStored(
    /format video\/h264-mp4 → video\/h265-mp4.*crf 30 → 22/
  )
  await canvas.setValue(ids.width, 'value', 96)
  await canvas.setValue(ids.set, 'Constant', 'stills')
  expect(await canvas.value(ids.get, 'Constant')).toBe('stills')

  await pack.act('Start', 'Compare with canvas')
  for (const change of [
    /: format$/,
    /Empty ?Image: width$/,
    /Get_stills: Constant$/
  ]) {
    const button = pack.view.button(change)
    await button.press('Enter')
    await expect(button).toBeHidden()
  }
  await expect(pack.view.dialog.locator('[data-section=changes]')).toHaveCount(
    0
  )
  expect(await pack.prompt()).toEqual(start)
  expect(await canvas.value(ids.set, 'Constant')).toBe('frames')
  await expect(page.getByText('The canvas differs')).toBeHidden()
})
