import { test } from '../browser_tests/fixtures'
import { Navigator } from '../browser_tests/fixtures/Navigator.ts'
import { largestTemplate, readTemplate } from '../scripts/hosts/templates.ts'
import { repeated } from './repeated.ts'
import { median, reportRatio } from './report.ts'

const rounds = 10

test('Back across tabs, against a click on the tab', async ({
  comfy,
  page,
  server
}) => {
  const nav = new Navigator(comfy)
  for (const name of ['one', 'two']) {
    server.saveWorkflow(`${name}.json`, readTemplate(largestTemplate))
  }
  await comfy.open('?workflow=one.json')
  await nav.expectAt('one')
  await nav.goTo('two')
  await nav.expectAt('two')

  /** Until the other tab is active and a frame is drawn. */
  const time = (how: 'click' | 'back', name: string) =>
    page.evaluate(
      async ([how, name]) => {
        const frame = () =>
          new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
        await new Promise((done) =>
          requestIdleCallback(done, { timeout: 2000 })
        )
        const { workflow } = window.app.extensionManager
        const tab = [
          ...document.querySelectorAll('.workflow-tabs .workflow-label')
        ].find((label) => label.textContent.trim() === name)
        const active = new Promise((done) => {
          const stop = workflow.$onAction((action) => {
            if (action.name === 'openWorkflow') action.after(() => done(stop()))
          })
        })

        const start = performance.now()
        if (how === 'back') history.back()
        else {
          for (const type of ['mousedown', 'mouseup', 'click']) {
            tab.dispatchEvent(new MouseEvent(type, { bubbles: true }))
          }
        }
        await active
        await frame()
        return performance.now() - start
      },
      [how, name]
    )

  // Both tabs hold the same workflow, so that each switch is the same work.
  const times = { click: [] as number[], back: [] as number[] }
  for (let round = -2; round < rounds; round++) {
    for (const [how, name] of [
      ['click', 'one'],
      ['back', 'two']
    ] as const) {
      const taken = await time(how, name)
      await nav.expectAt(name)
      if (round >= 0) times[how].push(taken)
    }
  }
  reportRatio('Back across tabs, against a click on the tab', {
    measured: median(times.back),
    baseline: median(times.click),
    unit: 'ms',
    limit: 1.1
  })
})

test('a keystroke in Go to, against serializing', async ({
  comfy,
  page,
  server
}) => {
  const nav = new Navigator(comfy)
  server.saveWorkflow('large.json', repeated(10))
  await comfy.open('?workflow=large.json')
  await page.waitForFunction(() => document.title.includes('large'), null, {
    timeout: 120_000
  })
  await nav.search('')

  const { keystrokes, serializing } = await page.evaluate(async (rounds) => {
    const field = document.querySelector('[role="dialog"] [role="combobox"]')
    const list = document.querySelector('[role="dialog"] [role="listbox"]')
    const keystrokes = []
    const serializing = []
    for (const query of ['sampler', 'safetensors', 'the camera', '#48:3']) {
      for (let length = 1; length <= query.length; length++) {
        const start = performance.now()
        field.value = query.slice(0, length)
        field.dispatchEvent(new Event('input'))
        // Vue renders in a microtask; reading a size then forces the layout.
        await Promise.resolve()
        list.getBoundingClientRect()
        keystrokes.push(performance.now() - start)
        if (length === 1 && list.children.length === 0)
          throw new Error('No results were drawn.')
        await new Promise(requestAnimationFrame)
      }
    }
    for (let round = 0; round < rounds; round++) {
      const start = performance.now()
      JSON.stringify(window.app.rootGraph.serialize())
      serializing.push(performance.now() - start)
    }
    return { keystrokes, serializing }
  }, rounds)

  for (const [name, measured] of [
    ['median', median(keystrokes)],
    ['slowest', Math.max(...keystrokes)]
  ] as const) {
    reportRatio(`the ${name} keystroke in Go to, against serializing`, {
      measured,
      baseline: median(serializing),
      unit: 'ms',
      limit: 1
    })
  }
})
