import { readFileSync } from 'node:fs'

import type { Page } from '@playwright/test'

import { readTemplate } from '../../scripts/hosts/templates.ts'
import { chunk, png } from '../../tests-ui/workflow/files/sampleFiles.ts'
import { expect, test } from '../fixtures'
import { ComparisonView } from '../fixtures/ComparisonView.ts'
import { nested, longDelay, Store } from './Store.ts'

const noticeOf = (page: Page) => page.locator('.bt-lost-work')
const buttonOf = (page: Page, name: string | RegExp) =>
  noticeOf(page).getByRole('button', { name })

/** Made when the node had four widgets. It has three now. */
const outdated = () => ({
  id: '5d0c7a52-7c1e-4d55-9a0e-3f1f6f0c2b11',
  version: 0.4,
  last_node_id: 1,
  last_link_id: 0,
  links: [],
  nodes: [
    {
      id: 1,
      type: 'EmptyLatentImage',
      title: 'Size',
      pos: [300, 200],
      size: [300, 110],
      flags: {},
      order: 0,
      mode: 0,
      properties: {},
      widgets_values: [30, 5, 640, 480]
    }
  ]
})

const openInBackground = (page: Page, ...names: string[]) =>
  page.evaluate(
    (names) =>
      window.app.extensionManager.workflow.openWorkflowsInBackground({
        right: names.map((name) => `workflows/${name}.json`)
      }),
    names
  )

/** The links between the nodes that a run would send. */
const wires = (page: Page) =>
  page.evaluate(async () => {
    const { output } = await window.app.graphToPrompt()
    return Object.values(output)
      .flatMap(({ inputs }) => Object.values(inputs))
      .filter((input) => Array.isArray(input) && input[0] in output).length
  })

test('what a load loses is kept, and the user is told @hosts @stable', async ({
  comfy,
  server,
  page,
  hostName
}) => {
  const klein = readTemplate('image_flux2_klein_image_edit_4b_distilled')
  for (const node of klein.nodes) node.mode = 0
  server.saveWorkflow('Klein.json', klein)
  server.saveWorkflow('Old.json', outdated())
  server.saveWorkflow('A.json', nested())
  await server.setSettings(longDelay)
  const store = new Store(comfy)
  const notice = noticeOf(page)
  page.on('dialog', (dialog) => dialog.accept())
  await store.open('A.json')
  await openInBackground(page, 'Old', 'Klein')

  await test.step('a file that loads whole is kept without a row', async () => {
    expect(await store.list()).toHaveLength(1)
    const [original] = await store.call('originals')
    expect(await store.call('read', original.id)).toEqual(nested())
  })

  await test.step('a value whose widget has gone', async () => {
    await comfy.switchTo('Old')
    await expect(notice).toContainText('Loading “Old” dropped 1 value.')
    await expect(notice).toContainText('Size: 480')
    await comfy.expectAccessible()
    await buttonOf(page, 'Compare').click()
    const view = new ComparisonView(comfy)
    await expect(view.dialog).toContainText('480')
    await view.close()
    await buttonOf(page, /Dismiss/).click()

    await store.storeWidths(64)
    await comfy.command('Comfy.SaveWorkflow')
    await store.flush()
    const file = readFileSync(server.userPath('workflows/Old.json'), 'utf8')
    expect(JSON.parse(file).nodes[0].widgets_values).toEqual([64, 5, 640])
    const versions = await store.call('list')
    expect(versions.map(({ cause }) => cause)).toEqual(['save', 'load', 'load'])
    expect(versions[2]).toMatchObject({ original: true, beforeLoss: true })
    expect(await store.call('read', versions[2].id)).toEqual(outdated())
  })

  await test.step('wires that a tab switch drops on frontend 1.41', async () => {
    await comfy.switchTo('Klein')
    await store.active()
    await store.lookedForLosses()
    expect(await wires(page)).toBe(57)
    await expect(notice).toBeHidden()
    await comfy.switchTo('Old')
    await comfy.switchTo('Klein')
    await store.active()
    if (hostName === 'oldest') {
      await expect(notice).toContainText('Loading “Klein” dropped 8 links.')
      expect(await wires(page)).toBe(49)
      await buttonOf(page, 'Restore').click()
    }
    await expect.poll(() => wires(page)).toBe(57)
    await expect.poll(() => store.state('isRestoring')).toBe(false)
    await store.lookedForLosses()
    await expect(notice).toBeHidden()
  })

  await test.step('an A1111 picture starts with its own graph', async () => {
    await comfy.switchTo('Old')
    const parameters =
      'a red fox\nNegative prompt: blur\nSteps: 20, Sampler: Euler, CFG scale: 7, Seed: 1, Size: 512x512'
    const bytes = [...png(chunk('tEXt', `parameters\0${parameters}`))]
    const dataTransfer = await page.evaluateHandle((bytes) => {
      const transfer = new DataTransfer()
      transfer.items.add(
        new File([new Uint8Array(bytes)], 'Fox.png', { type: 'image/png' })
      )
      return transfer
    }, bytes)
    await page.dispatchEvent('#graph-canvas', 'drop', { dataTransfer })
    await comfy.expectWorkflow('Fox.json')
    await store.active()
    const versions = await store.call('list')
    expect(versions).toHaveLength(1)
    const first = JSON.stringify(await store.call('read', versions[0].id))
    expect(first).toContain('a red fox')
    expect(first).not.toContain('"Size"')
  })

  await test.step('a file whose subgraph definitions are gone', async () => {
    const { definitions, ...stripped } = nested()
    server.saveWorkflow('A.json', stripped)
    await page.addInitScript(() =>
      [localStorage, sessionStorage].forEach((it) => it.clear())
    )
    await store.open('A.json')
    await expect(notice).toContainText('Loading “A” dropped 2 subgraphs.')
    await expect(notice.getByRole('listitem')).toHaveCount(1)
    expect(await store.call('list')).toMatchObject([
      { summary: 'Lost 2 subgraphs' },
      { beforeLoss: true }
    ])
    await page.keyboard.press('Escape')
    await buttonOf(page, 'Restore').click()
    await expect(notice).toBeHidden()
    await expect
      .poll(() =>
        page.evaluate(() => window.app.rootGraph.getNodeById(8).subgraph?.name)
      )
      .toBe('Finish')
  })
})

/** Between them they have each thing that a host converts as it loads a file. */
const wholeTemplates = [
  // Promoted widgets and Reroute nodes.
  'flux_depth_lora_example',
  'video_wanmove_480p',
  // Promoted Primitive nodes that feed nodes whose type is missing.
  'templates_graphic_design_recomposer',
  // Shown results.
  'image_omnigen2_image_edit',
  'utility_interpolation_image_upscale',
  // A Primitive node without its widget, and a derived value.
  'template_contact_sheet-step_3.app',
  'api_google_gemini_omni_flash_i2v'
]

test('templates that load whole get no notice @hosts', async ({
  comfy,
  page
}) => {
  const store = new Store(comfy)
  await store.open()
  for (const name of wholeTemplates) {
    await page.evaluate(
      ([json, name]) => window.app.loadGraphData(json, true, true, name),
      [readTemplate(name), name]
    )
    await store.active()
    await store.lookedForLosses()
    await expect(noticeOf(page), name).toBeHidden()
    expect(await store.list(), name).toHaveLength(1)
  }
})
