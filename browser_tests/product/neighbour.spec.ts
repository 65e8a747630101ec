import { expect, test } from '../fixtures/index.ts'

test('changes no prototype and takes no key that the host uses @hosts', async ({
  comfy,
  page
}) => {
  const survey = async () => {
    await comfy.open()
    return page.evaluate(() => {
      const { LGraph, LGraphCanvas, LGraphNode, app } = window
      const classes = [
        LGraph,
        LGraphCanvas,
        LGraphNode,
        app.constructor,
        app.api.constructor
      ]
      const prototypes = [
        ...classes,
        History,
        EventTarget,
        Storage,
        Array,
        Object
      ].map(({ prototype }) =>
        Object.entries(Object.getOwnPropertyDescriptors(prototype)).map(
          ([name, { value, get }]) =>
            `${name} ${typeof value === 'function' ? value : get}`
        )
      )
      const keys = document
        .querySelector('#vue-app')
        .__vue_app__.config.globalProperties.$pinia._s.get('keybinding')
        .keybindings.map(({ combo, commandId }) => `${combo} ${commandId}`)
      return { prototypes, keys, isLoaded: 'backtrail' in window }
    })
  }

  const withUs = await survey()
  await page.route('**/backtrail.js*', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '' })
  )
  const without = await survey()

  expect([withUs.isLoaded, without.isLoaded]).toEqual([true, false])
  expect(withUs.prototypes).toEqual(without.prototypes)
  const isOurs = (key) => key.includes(' Backtrail.')
  expect(withUs.keys.filter(isOurs)).not.toEqual([])
  expect(withUs.keys.filter((key) => !isOurs(key))).toEqual(without.keys)
})
