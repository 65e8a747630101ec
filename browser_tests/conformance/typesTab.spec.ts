import { nestedName, nestedQuery } from '../workflows/nested.ts'
import { expect, test } from '../fixtures'
import { chain, dismissHostError, isMarked } from './helpers.ts'

const show = { type: 'BacktrailTestShow', input: 'value' }
// A fault of form is loud only once its value leaves the test pack.
const invert = { type: 'ImageInvert', input: 'image' }
const title = '<img src=x> my private title'
const image = (name: string) => ({
  type: 'BacktrailTestImage',
  title,
  values: [`IMAGE ${name}`, crypto.randomUUID()]
})

test('a failed run leads to the faulty node and its conversion @hosts', async ({
  comfy,
  page,
  server
}) => {
  server.saveNested()
  await comfy.open(nestedQuery)
  await comfy.expectWorkflow(nestedName)
  const tab = await comfy.sidebar('types')
  const causes = tab.getByRole('list', { name: 'Likely cause' })
  const graph = () =>
    page.evaluate(() => JSON.stringify(window.app.rootGraph.serialize().nodes))

  await test.step('the tab names the cause, not the node that failed', async () => {
    await expect(tab).toContainText('No run yet')
    expect(await isMarked(comfy, 8)).toBe(false)
    const before = await graph()
    expect((await comfy.run()).outcome).toBe('error')
    await expect(tab).toContainText('The run failed at Upscale Image.')
    await dismissHostError(comfy)
    const first = causes.getByRole('listitem').first()
    await expect(first).toContainText('Brighten')
    await expect(first).toContainText('Finish › Colour #8:7:3')
    await expect(first).toContainText('The image has no batch axis.')
    await expect(first.getByRole('definition')).toHaveText([
      'backtrail_test_nodes',
      'image',
      'Tensor[B,H,W,C] float32',
      'Tensor[256,256,3] float32',
      'Return image.unsqueeze(0)'
    ])
    await expect(comfy.sidebarButton('backtrail-types')).toContainText('1')
    await expect.poll(() => isMarked(comfy, 8)).toBe(true)
    expect(await isMarked(comfy, 1)).toBe(false)
    expect(await graph()).toBe(before)
  })

  await test.step('a click lands on the node, which is marked', async () => {
    await causes.getByRole('button', { name: /^Brighten/ }).click()
    await comfy.canvas.expectIn('Colour')
    await expect.poll(() => comfy.canvas.selectedIds()).toEqual(['3'])
    await expect.poll(() => isMarked(comfy, 3)).toBe(true)
    await page.goBack()
    await comfy.canvas.expectIn(null)
  })

  await test.step('findings and marks survive a reload, into the other renderer', async () => {
    await server.setSettings({
      'Comfy.VueNodes.Enabled': true,
      'Comfy.ColorPalette': 'light'
    })
    await comfy.reload()
    await comfy.sidebar('types')
    await expect(causes).toContainText('Finish › Colour #8:7:3')
    await expect(page.locator('[data-node-id="8"]')).toBeVisible()
    await expect.poll(() => isMarked(comfy, 8)).toBe(true)
    await tab.getByRole('button', { name: 'Go to the failed node' }).click()
    await comfy.canvas.expectIn('Finish')
    await expect.poll(() => isMarked(comfy, 7)).toBe(true)
    await comfy.expectAccessible()
  })

  await test.step('the offered mode gets the run through', async () => {
    await tab
      .getByRole('button', { name: 'Convert images and run again' })
      .click()
    await expect(tab.getByRole('combobox', { name: 'Mode' })).toHaveValue(
      'image'
    )
    await expect(tab.getByRole('list', { name: 'Findings' })).toContainText(
      'Error · converted'
    )
    await expect(
      tab.getByRole('combobox', { name: 'Run' }).getByRole('option')
    ).toHaveText([/ · 1 fault · Nested$/, / · failed · Nested$/])
    await expect.poll(() => isMarked(comfy, 7)).toBe(false)
  })
})

test('findings arrive live and stay with their workflow', async ({
  comfy,
  page,
  server
}) => {
  const gate = { type: 'BacktrailTestGate', input: 'value' }
  server.saveWorkflow(
    'faulty.json',
    chain(image('no batch'), invert, gate, show)
  )
  server.saveWorkflow('clean.json', chain(image('good'), show))
  await comfy.open('?workflow=faulty.json')
  await comfy.expectWorkflow('faulty.json')
  const tab = await comfy.sidebar('types')
  const rows = tab.getByRole('list', { name: 'Findings' }).getByRole('listitem')
  const runs = tab.getByRole('combobox', { name: 'Run' })

  await test.step('a finding shows while the run goes on', async () => {
    await page.getByTestId('queue-button').click()
    await expect(rows).toHaveText([new RegExp(title), /received from node 1/])
    await expect(runs).toContainText('running')
    await expect.poll(() => isMarked(comfy, 1)).toBe(true)
  })

  await test.step('another workflow gets neither findings nor marks', async () => {
    await comfy.openSaved('clean.json')
    await comfy.sidebar('types')
    await server.post('/backtrail-test/open-gate', {})
    await expect(runs).toHaveText(/ · 1 fault · faulty$/)
    await expect(rows).toHaveText([
      /no batch axis/,
      /from node 1/,
      /from node 1/
    ])
    expect(await isMarked(comfy, 1)).toBe(false)
    await comfy.run()
    await expect(tab).toContainText('No faults found')
    await expect(comfy.sidebarButton('backtrail-types')).not.toContainText('1')
  })

  await test.step('an earlier run leads back to its workflow', async () => {
    await runs.selectOption({ index: 1 })
    await rows.first().getByRole('button', { name: title }).click()
    await comfy.expectWorkflow('faulty.json')
    await expect.poll(() => comfy.canvas.selectedIds()).toEqual(['1'])
    await expect.poll(() => isMarked(comfy, 1)).toBe(true)
    await comfy.expectAccessible()
  })
})

test("a finding's menu copies a bug report and mutes the rule", async ({
  comfy: secure,
  page,
  server
}) => {
  server.saveWorkflow('faulty.json', chain(image('no batch'), invert, show))
  const comfy = secure.onPlainHttp()
  await comfy.open('?workflow=faulty.json')
  await comfy.expectWorkflow('faulty.json')
  const tab = await comfy.sidebar('types')
  const choose = async (action: string) => {
    await tab
      .getByRole('button', { name: 'Actions for this finding' })
      .press('Enter')
    await page.getByRole('menuitem', { name: action }).click()
  }
  await comfy.run()

  await test.step('the bug report has versions and nothing private', async () => {
    await choose('Copy a bug report')
    await expect(page.getByText('Bug report copied').last()).toBeVisible()
    const other = await page.context().newPage()
    await other.setContent('<textarea autofocus></textarea>')
    await other.locator('textarea').press('ControlOrMeta+V')
    const report = await other.locator('textarea').inputValue()
    await other.close()
    expect(report).toContain('`Tensor[40,48,3] float32`')
    expect(report).toMatch(/ComfyUI:\*\* \d[\d.]+, frontend \d[\d.]+/)
    expect(report).not.toMatch(/private|faulty|\//)
  })

  await test.step('a muted rule is hidden and stops nothing', async () => {
    await choose('Mute this rule for this node type')
    await expect(tab).toContainText('Findings of muted rules are hidden.')
    await expect.poll(() => isMarked(comfy, 1)).toBe(false)
    await tab
      .getByRole('combobox', { name: 'Mode' })
      .selectOption('Stop at the first error')
    expect((await comfy.run()).outcome).toBe('success')

    await tab.getByText('1 muted rule').click()
    await tab.getByRole('button', { name: /^Unmute image.no_batch/ }).click()
    await expect(tab).toContainText('no batch axis')
    expect((await comfy.run()).outcome).toBe('error')
    await expect(tab).toContainText(`Backtrail stopped the run at ${title}.`)
  })
})

test('a failure shows the notes upstream, and what changed', async ({
  comfy,
  page,
  server
}) => {
  const fails = (value: number) => ({
    type: 'BacktrailTestFailAbove',
    input: 'image',
    values: [value]
  })
  server.saveWorkflow('note.json', chain(image('signed'), fails(1), show))
  await comfy.open('?workflow=note.json')
  await comfy.expectWorkflow('note.json')
  const tab = await comfy.sidebar('types')
  const whatChanged = tab.getByRole('button', {
    name: 'What changed since the last good run'
  })

  await test.step('a note shows only once something downstream fails', async () => {
    await comfy.run()
    await expect(tab).toContainText('No faults found')
    await expect(whatChanged).toBeHidden()
    await comfy.canvas.setValue(2, 'value', 11)
    await comfy.run()
    await dismissHostError(comfy)
    await expect(tab.getByRole('list', { name: 'Likely cause' })).toContainText(
      'where 0..1 is usual'
    )
  })

  await test.step('it offers what changed since the last good run', async () => {
    await whatChanged.click()
    const comparison = page.locator(
      '.bt-root[role="dialog"], .bt-root [role="dialog"], .bt-root dialog'
    )
    await expect(comparison).toContainText('11')
    await page.keyboard.press('Escape')
    await expect(comparison).toBeHidden()
  })
})

test('a note is quiet until its taker fails, and is then converted on request', async ({
  comfy,
  server
}) => {
  const taker = { type: 'BacktrailTestNeedsAxes', input: 'value', values: [3] }
  server.saveWorkflow('own.json', chain(image('no batch'), taker, show))
  await comfy.open('?workflow=own.json')
  await comfy.expectWorkflow('own.json')
  const tab = await comfy.sidebar('types')

  await test.step('it has no ring and no count, and can be listed', async () => {
    await comfy.run()
    await expect(tab).toContainText('No faults found')
    await tab.getByText('1 note', { exact: true }).click()
    await expect(tab.getByRole('list', { name: 'Notes' })).toContainText(
      'The image has no batch axis.'
    )
    await expect(comfy.sidebarButton('backtrail-types')).not.toContainText('1')
    expect(await isMarked(comfy, 1)).toBe(false)
  })

  await test.step('the request gets the run through, in mode report', async () => {
    await comfy.canvas.setValue(2, 'axes', 4)
    expect((await comfy.run()).outcome).toBe('error')
    await dismissHostError(comfy)
    await tab
      .getByRole('list', { name: 'Likely cause' })
      .getByRole('button', { name: /^Convert for BacktrailTestNeedsAxes/ })
      .click()
    await expect(tab).toContainText('No faults found')
    await expect(tab.getByRole('combobox', { name: 'Mode' })).toHaveValue(
      'server'
    )
    await tab.getByText('1 requested conversion').click()
    await comfy.expectAccessible()
  })

  await test.step('without it the run fails again', async () => {
    await tab.getByRole('button', { name: /^Stop converting/ }).click()
    expect((await comfy.run()).outcome).toBe('error')
  })
})
