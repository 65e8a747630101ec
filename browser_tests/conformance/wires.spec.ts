import { nestedName, nestedQuery } from '../workflows/nested.ts'
import { expect, test } from '../fixtures'
import type { ComfyPage } from '../fixtures/ComfyPage.ts'
import { chain, dismissHostError } from './helpers.ts'

/** Rests the pointer on a node's first socket. Node -10 has the open subgraph's inputs. */
async function hover(comfy: ComfyPage, id: number, side: 'in' | 'out') {
  const { page, canvas } = comfy
  const dot = page.locator(`[data-slot-key="${id}-${side}-0"]`)
  await page.mouse.move(700, 5)
  if (id > 0 && (await page.evaluate(() => window.LiteGraph.vueNodesMode))) {
    await canvas.pointOn(id, 'title')
    return dot.locator('..').hover()
  }
  const { x, y } = await page.evaluate(
    async ([id, side]) => {
      const { canvas } = window.app
      canvas.draw(true, true)
      const node = canvas.graph.getNodeById(id)
      const [left, top] =
        id < 0
          ? canvas.graph.inputs[0].pos
          : node[side === 'in' ? 'getInputPos' : 'getOutputPos'](0)
      const box = canvas.canvas.getBoundingClientRect()
      const point = { x: innerWidth * 0.6, y: innerHeight * 0.5 }
      canvas.ds.scale = 1
      canvas.ds.offset[0] = point.x - box.x - left
      canvas.ds.offset[1] = point.y - box.y - top
      canvas.draw(true, true)
      return point
    },
    [id, side]
  )
  await page.mouse.move(x, y)
}

test('a failure names its cause at once, and sockets show their values @hosts @stable', async ({
  comfy,
  page,
  server
}) => {
  server.saveNested()
  await comfy.open(nestedQuery)
  await comfy.expectWorkflow(nestedName)
  const notice = page.locator('.bt-failure-notice')
  const tooltip = page.locator('.bt-socket-tooltip')
  const picture =
    /^\s*1 image, 256×256, values 0.2..0.8\s*Last run, Today [^.]*$/
  const faulty = 'Tensor[256,256,3] float32'

  await test.step('one line has the cause, and leads to what the node was given', async () => {
    await comfy.run()
    await expect(notice).toContainText(
      'Likely cause: Brighten. The image has no batch axis.'
    )
    await dismissHostError(comfy)
    await notice.getByRole('button', { name: 'Show why it failed' }).click()
    await expect(notice).toBeHidden()
    await expect(
      page.getByRole('list', { name: 'What Upscale Image was given' })
    ).toHaveText(`image from Brighten #8:7:3${faulty}`)
    await comfy.sidebarButton('backtrail-types').click()
  })

  await test.step('on the canvas, outside and inside a subgraph', async () => {
    await hover(comfy, 1, 'out')
    await expect(tooltip).toHaveText(picture)
    await comfy.canvas.enter(8)
    await hover(comfy, 7, 'out')
    await expect(tooltip).toContainText(faulty)
    await hover(comfy, -10, 'out')
    await expect(tooltip).toHaveText(picture)
    await comfy.canvas.setValue(4, 'width', 64)
    await hover(comfy, 4, 'in')
    await expect(tooltip).toContainText(faulty)
    await expect(tooltip).toContainText('The graph has changed since.')
  })

  await test.step('in the other renderer', async () => {
    await comfy.setSetting('Comfy.VueNodes.Enabled', true)
    await hover(comfy, 7, 'in')
    await expect(tooltip).toContainText('1 image, 256×256')
    await hover(comfy, 7, 'out')
    await expect(tooltip).toContainText(faulty)
  })

  await test.step("a node's menu lists the same", async () => {
    await comfy.canvas.clickTitle(7, 'right')
    await page.getByText('Inputs and outputs of the last run').click()
    await expect(page.locator('.bt-dialog').getByRole('cell')).toHaveText([
      /^1 image, 256×256/,
      faulty
    ])
  })
})

test('running out of memory shows what grew since the last good run', async ({
  comfy,
  page,
  server
}) => {
  const workflow = chain(
    { type: 'EmptyImage', values: [24, 16, 1, 0] },
    { type: 'ImageInvert', input: 'image' },
    { type: 'BacktrailTestHungry', title: 'Upscale', input: 'value' },
    { type: 'BacktrailTestShow', input: 'value' }
  )
  server.saveWorkflow('hungry.json', workflow)
  await comfy.open('?workflow=hungry.json')
  await comfy.expectWorkflow('hungry.json')
  expect((await comfy.run()).outcome).toBe('success')
  await comfy.canvas.setValue(1, 'batch_size', 8)
  await comfy.run()

  const notice = page.locator('.bt-failure-notice')
  await expect(notice).toContainText(
    /Out of memory. Empty ?Image gives 8 times as much as in the last good run./
  )
  await notice
    .getByRole('button', { name: 'Show why it failed' })
    .press('Enter')
  const tab = await comfy.sidebar('types')
  await expect(tab.getByRole('heading', { level: 3 })).toHaveText([
    'What grew since the last good run',
    'What Upscale was given',
    /^What changed/
  ])
  const given = tab.getByRole('list', { name: 'What Upscale was given' })
  await expect(given).toContainText('8 images, 24×16')
  await expect(given).toContainText('Last good run: 1 image, 24×16')
  await comfy.expectAccessible()

  await given.getByRole('button').press('Enter')
  await expect.poll(() => comfy.canvas.selectedIds()).toEqual(['2'])
  await comfy.command('Backtrail.Types.ShowValues')
  await expect(page.locator('.bt-dialog').getByRole('cell')).toHaveText([
    '8 images, 24×16, values 0..0',
    '8 images, 24×16, values 1..1'
  ])
  await comfy.expectAccessible()
})
