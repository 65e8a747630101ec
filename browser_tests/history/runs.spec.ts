import { rmSync } from 'node:fs'
import { join } from 'node:path'

import { expect, test } from '../fixtures'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { nodes, noiseWorkflow } from './noiseWorkflow.ts'

/** The size of a loaded picture, and the main channel of its middle pixel. */
function pictureIn(locator) {
  return locator
    .locator('img')
    .first()
    .evaluate(async (image) => {
      await image.decode()
      const context = new OffscreenCanvas(1, 1).getContext('2d')
      context.drawImage(image, 0, 0, 1, 1)
      const colour = [...context.getImageData(0, 0, 1, 1).data].slice(0, 3)
      const main = ['red', 'green', 'blue'][colour.indexOf(Math.max(...colour))]
      return `${image.naturalWidth}×${image.naturalHeight} ${main}`
    })
}

test('the edit that broke a run is found and reverted alone @hosts', async ({
  comfy,
  page,
  server
}) => {
  const workflow = noiseWorkflow()
  workflow.nodes[3].widgets_values = [`${workflow.id}/result`]
  server.saveWorkflow('noise.json', workflow)
  await comfy.open()
  await comfy.openSaved('noise.json')
  const { canvas } = comfy

  expect((await comfy.run()).outcome).toBe('success')
  await canvas.setValue(nodes.aside, 'height', 40)
  await canvas.setValue(nodes.check, 'value', 11)
  await canvas.setValue(nodes.image, 'width', 96)
  const types = await comfy.sidebar('types')
  expect((await comfy.run()).outcome).toBe('error')

  await types
    .getByRole('button', { name: 'What changed since the last good run' })
    .click()
  const dialog = page.getByRole('dialog', { name: 'What changed' })
  const changes = dialog.locator('.bt-change')
  await expect(changes).toHaveCount(3)
  await expect(changes.last(), 'what does not feed the fault').toContainText(
    'height'
  )
  await changes.getByRole('button', { name: /^Revert Check/ }).click()
  await expect.poll(() => canvas.value(nodes.check, 'value')).toBe(1)
  await dialog.getByRole('button', { name: 'Close' }).click()

  expect((await comfy.run()).outcome).toBe('success')
  expect(await canvas.value(nodes.aside, 'height')).toBe(40)
  expect(await canvas.value(nodes.image, 'width')).toBe(96)

  await test.step('each run is on the version that ran, with its outcome and result', async () => {
    const tab = await HistoryTab.open(comfy)
    const ran = tab.row(/Ran|Failed/)
    await expect(ran).toHaveText([/Ran/, /Failed/, /First version.*Ran/s])
    expect(await pictureIn(ran.first())).toBe('96×48 blue')
    expect(await pictureIn(ran.last())).toBe('64×48 blue')
  })

  await test.step("a node's past value is restored alone; its thumbnail outlives the file", async () => {
    rmSync(join(server.base, 'output', workflow.id), { recursive: true })
    await canvas.setValue(nodes.image, 'height', 56)
    await canvas.clickTitle(nodes.image, 'right')
    await page.getByText('History of this node').click()
    const narrow = page
      .getByRole('dialog', { name: 'History of Image' })
      .getByRole('group', { name: 'width' })
      .getByRole('listitem')
      .filter({ hasText: /^64/ })
    expect(await pictureIn(narrow)).toBe('64×48 blue')
    await narrow.getByRole('button', { name: 'Restore' }).click()
    await expect(narrow).toContainText('Current')
    expect(await canvas.value(nodes.image, 'width')).toBe(64)
    expect(await canvas.value(nodes.image, 'height')).toBe(56)
  })
})

test('runs keep the seed that ran, beside the wrappers of other extensions @hosts', async ({
  comfy,
  page,
  server
}) => {
  const workflow = noiseWorkflow({ seedControl: 'increment' })
  const asVideo = { type: 'SaveWEBM', widgets_values: ['clip', 'vp9', 24, 32] }
  Object.assign(workflow.nodes[3], asVideo)
  server.saveWorkflow('noise.json', workflow)
  await comfy.open()
  await comfy.openSaved('noise.json')
  await page.evaluate(() => {
    const { api } = window.app
    const { queuePrompt } = api
    api.queuePrompt = async (position, run, ...rest) => {
      await new Promise(requestAnimationFrame)
      return queuePrompt.call(api, position, run, ...rest)
    }
    const shared = Object.getPrototypeOf(api)
    const { fetchApi } = shared
    window.seenByOther = 0
    shared.fetchApi = function (route, options) {
      if (route === '/prompt' && options?.body) window.seenByOther++
      return fetchApi.call(this, route, options)
    }
    // Chromium does this to about one video in a hundred; here, to each.
    const { createImageBitmap } = window
    const asked = new WeakSet()
    window.createImageBitmap = async (source, ...rest) => {
      if (source instanceof HTMLVideoElement && !asked.has(source)) {
        asked.add(source)
        throw new DOMException('No frame yet', 'InvalidStateError')
      }
      return createImageBitmap(source, ...rest)
    }
  })
  const tab = await HistoryTab.open(comfy)
  await comfy.canvas.setValue(nodes.image, 'width', 96)
  for (let count = 0; count < 4; count++) await comfy.run()
  expect(await page.evaluate(() => window.seenByOther)).toBe(4)

  await tab.button('Runs').click()
  await expect(tab.rows).toHaveText([
    /3 runs with other seeds/,
    /64 → 96.*Ran/s
  ])
  expect(await pictureIn(tab.rows.last()), 'a frame').toBe('96×48 blue')
  await tab.search.fill('4102')
  await expect(tab.rows).toHaveText([/Seed 4102.*Ran/s])
  await tab.act(tab.rows, 'Restore')
  await expect.poll(() => comfy.canvas.value(nodes.noise, 'seed')).toBe(4102)
})

test('the snapshot node names what ran, even if the page missed the end', async ({
  comfy,
  page,
  server
}) => {
  server.saveWorkflow('noise.json', noiseWorkflow({ snapshotName: 'Blue' }))
  server.saveNested()
  // Cuts the page off from the run's messages, as closing it would.
  let isDeaf = false
  await page.routeWebSocket(/\/ws\b/, (socket) => {
    socket
      .connectToServer()
      .onMessage((message) => isDeaf || socket.send(message))
  })
  await comfy.open()
  await comfy.openSaved('noise.json')
  const tab = await HistoryTab.open(comfy)

  await comfy.run()
  await expect(tab.rows).toHaveText([/Blue.*Ran/s])

  await test.step('also when the node is cached', async () => {
    await comfy.canvas.setValue(nodes.aside, 'width', 40)
    await comfy.run()
    await expect(tab.rows).toHaveText([/Blue.*32 → 40.*Ran/s, /Blue/])
  })

  await test.step('the outcome is fetched later, if the server still has it', async () => {
    isDeaf = true
    await comfy.canvas.setValue(nodes.image, 'width', 80)
    await comfy.run()
    await server.post('/api/history', { clear: true })
    await comfy.canvas.setValue(6, 'name', 'Wide')
    await comfy.run()
    await expect(tab.row('Queued')).toHaveCount(2)
    isDeaf = false
    await comfy.reload()
    await HistoryTab.open(comfy)
    await expect(tab.row(/^\s*Wide/)).toContainText('Ran')
    expect(await pictureIn(tab.row(/^\s*Wide/))).toBe('80×48 blue')
    await expect(tab.row('Image: width')).toContainText('Outcome unknown')
    expect(await pictureIn(tab.rows.last())).toBe('64×48 blue')
  })

  await test.step("a run's row counts its findings", async () => {
    await comfy.openSaved('Nested.json')
    await HistoryTab.open(comfy)
    await comfy.run()
    await expect(tab.current.getByLabel('1 finding')).toBeVisible()
    await tab.current.click()
    await expect(tab.panel).toContainText('at Upscale Image')
  })

  await test.step('it has a help page', async () => {
    const help = await page.evaluate(async () => {
      const pack =
        window.LiteGraph.registered_node_types.BacktrailSnapshot.nodeData.python_module.split(
          '.'
        )[1]
      return (
        await fetch(`extensions/${pack}/docs/BacktrailSnapshot/en.md`)
      ).text()
    })
    expect(help).toContain('# Snapshot (Backtrail)')
  })
})
