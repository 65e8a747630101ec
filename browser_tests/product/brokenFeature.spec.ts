import { nestedName } from '../workflows/nested.ts'
import { expect, test } from '../fixtures/index.ts'
import { checkFeatures } from './mainJob.ts'

const creators = {
  Navigation: 'createNavigation',
  History: 'createHistory',
  Types: 'createConformance'
}

for (const [broken, creator] of Object.entries(creators)) {
  test(`the rest works when ${broken} cannot start`, async ({
    comfy,
    page,
    server,
    ownLog
  }) => {
    ownLog.allow(new RegExp(`${broken} could not start`))
    await page.route('**/backtrail.js*', async (route) => {
      const response = await route.fetch()
      const body = (await response.text()).replace(
        new RegExp(`function ${creator}\\(.*\\{$`, 'm'),
        '$& throw new Error("out of order");'
      )
      await route.fulfill({ response, body })
    })
    server.saveNested()
    await comfy.open()
    await expect(
      page.getByText(`${broken}: out of order`).first()
    ).toBeVisible()

    await comfy.openSaved(nestedName)
    await checkFeatures(comfy, { except: broken })
  })
}
