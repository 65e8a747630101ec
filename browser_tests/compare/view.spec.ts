import {
  ids,
  innerOf,
  node,
  nodeIn,
  selfContaining,
  setValue
} from '../../tests-ui/workflow/support/build.ts'
import { expect, test } from '../fixtures'
import { ComparisonView } from '../fixtures/ComparisonView.ts'

const markup =
  '<img src=x onerror="window.injected=1"><svg onload="window.injected=1">'

/** Never loaded: ComfyUI cannot draw a subgraph that contains itself. */
function oddWorkflow(animal: string) {
  const workflow = { ...selfContaining(), version: 0.4 }
  const inner = innerOf(workflow)
  inner.name = markup
  inner.groups.push({ title: markup, bounding: [1700, -100, 700, 300] })
  nodeIn(inner, 6).title = markup
  setValue(nodeIn(inner, 6), markup, `a sleepy ${animal} on a sofa ${markup}`)
  if (animal === 'dog') workflow.nodes.push(node(10, markup))
  return workflow
}

test('the view shows any workflow as text, by mouse and by keys', async ({
  comfy,
  page,
  server
}) => {
  server.saveNested()
  await comfy.open('?workflow=Nested.json')
  await comfy.expectWorkflow('Nested.json')
  const view = new ComparisonView(comfy)
  const [cat, dog] = [oddWorkflow('cat'), oddWorkflow('dog')]

  await test.step('backtrail.diff names values, and refuses what is no workflow', async () => {
    const diff = (before, after) =>
      page.evaluate((sides) => window.backtrail.diff(...sides), [before, after])
    const image = (width) => ({
      nodes: [{ id: 4, type: 'EmptyImage', widgets_values: [width, 8, 1, 0] }]
    })
    expect(await diff(image(8), image(9))).toMatchObject([
      {
        kind: 'value',
        graph: null,
        node: '4',
        field: 'width',
        before: 8,
        after: 9
      }
    ])
    expect(await diff(cat, dog)).toMatchObject([
      { kind: 'node-added', node: '10' },
      { kind: 'value', graph: ids.inner, path: ['Finish', markup] }
    ])
    const withItself = await page.evaluate(() => {
      const { activeState } =
        window.app.extensionManager.workflow.activeWorkflow
      return window.backtrail.diff(new Proxy(activeState, {}), activeState)
    })
    expect(withItself).toEqual([])
    await expect(diff(cat, '{}')).rejects.toThrow('"after" is not a workflow')
  })

  for (const [name, workflow] of Object.entries({ cat, dog })) {
    await page.evaluate(
      ([name, text]) =>
        window.backtrail.history.import(new File([text], `${name}.json`)),
      [name, JSON.stringify(workflow)]
    )
  }
  await view.showTimeline()
  await expect(view.timeline).toContainText('of 3')

  await test.step('two versions are compared word by word', async () => {
    await view.openFromOldest()
    for (const [side, name] of [
      ['From', 'cat'],
      ['To', 'dog']
    ]) {
      const picker = view.dialog.getByRole('combobox', { name: side })
      await picker.selectOption(
        await picker.getByRole('option', { name }).getAttribute('value')
      )
    }
    await expect(view.rows).toHaveCount(2)
    await expect(view.rows.locator('del')).toHaveText('cat')
    await expect(view.rows.locator('ins')).toHaveText('dog')
    await expect(view.rows.last()).toContainText(`on a sofa ${markup}`)
    await expect(view.drawn(`${markup}, added`)).toBeVisible()
  })

  await test.step('the picture pans, zooms and enters subgraphs, but not for ever', async () => {
    const added = view.drawn(`${markup}, added`).locator('.bt-node-box')
    await view.button('Fit the graph').click()
    const start = await added.boundingBox()
    const area = await view.dialog.locator('.bt-picture').boundingBox()
    await page.mouse.move(area.x + 300, area.y + 80)
    await page.mouse.down()
    await page.mouse.move(area.x + 250, area.y + 80, { steps: 2 })
    await page.mouse.up()
    expect((await added.boundingBox()).x).toBeCloseTo(start.x - 50, 0)
    await page.mouse.wheel(0, -100)
    await expect
      .poll(async () => (await added.boundingBox()).width)
      .toBeGreaterThan(start.width * 1.2)
    await page.keyboard.press('0')
    await expect.poll(() => added.boundingBox()).toEqual(start)

    await view.drawn('Open the subgraph Finish, changed').first().dblclick()
    const loop = view.drawn(`Open the subgraph ${markup}, changed`)
    await loop.press('Enter')
    await loop.press('Enter')
    await expect(
      view.dialog
        .getByRole('group', { name: 'Open subgraphs' })
        .getByRole('button')
    ).toHaveText(['Workflow', 'Finish', markup])
    await view.drawn(`${markup}, changed`).locator('.bt-node-box').click()
    await expect(view.rows.last()).toBeFocused()
  })

  await test.step('a change that the canvas has no place for changes nothing', async () => {
    await view.rows.last().getByRole('button').click()
    await expect(
      page
        .getByTestId('toast')
        .getByText('The canvas no longer has what these changes need')
    ).toContainText(markup)
    expect(
      await page.evaluate(
        () => window.app.extensionManager.workflow.activeWorkflow.isModified
      )
    ).toBe(false)
  })

  await test.step('axe finds nothing, dark or light, and no markup came alive', async () => {
    await comfy.expectAccessible()
    await comfy.setSetting('Comfy.ColorPalette', 'light')
    await expect(view.dialog).toHaveCSS('background-color', /^rgba?\(2\d\d/)
    await comfy.expectAccessible()
    await view.close()
    await comfy.expectAccessible()
    await expect(page.locator('img[src="x"], svg[onload]')).toHaveCount(0)
    expect(await page.evaluate(() => window.injected)).toBeUndefined()
  })
})
