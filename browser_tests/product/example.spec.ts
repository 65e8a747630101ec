import { readFileSync } from 'node:fs'

import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { expect, test } from '../fixtures/index.ts'

test('the example workflow does what its note says', async ({
  comfy,
  server
}) => {
  const example = readFileSync(
    'example_workflows/Name the version that ran.json'
  )
  server.writeUserFile('workflows/Example.json', example)
  await comfy.open('?workflow=Example.json')
  await comfy.expectWorkflow('Example.json')

  expect((await comfy.run()).outcome).toBe('success')
  const history = await HistoryTab.open(comfy)
  await expect(history.row('Orange square').locator('img')).toBeVisible()
})
