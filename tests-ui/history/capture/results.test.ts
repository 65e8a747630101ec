// @vitest-environment happy-dom
import '../support/mockHost'

import { expect, test } from 'vitest'

import { readSides } from '@/history/views/compare/readSides'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'

import { emit, host, user } from '../support/fakeHost'
import { openPage } from '../support/page'

/** The sampler shows a result in its `cfg`. */
function showInCfg(result: number) {
  const [json] = host.canvas.nodes
  const read = () => structuredClone({ json, widgetNames: ['seed', 'cfg'] })
  emit('interrupted')
  const before = read()
  json.widgets_values[1] = result
  const change = { before, after: read() }
  emit('shown', host.active, { graphId: null, nodeId: 1, change })
}

async function openAndShow() {
  const page = await openPage()
  await page.open('A')
  showInCfg(9)
  user.type('a dog')
  await page.snapshots.flush()
  return page.snapshots
}

test('a comparison lists the edit and not the result, whichever side the canvas is', async () => {
  const { versions } = await openAndShow()
  const first = { kind: 'version', version: versions.at(-1) }
  const canvas = { kind: 'canvas' }
  const last = { kind: 'version', version: versions[0] }
  for (const [before, after] of [
    [first, canvas],
    [canvas, first],
    [first, last]
  ]) {
    const changes = diffWorkflows(...(await readSides({ before, after })))
    expect(changes.map(({ field }) => field)).toEqual(['text'])
  }
})

test('a restore does not miss a result that its node will not show again', async () => {
  const snapshots = await openAndShow()
  const [withResult, first] = snapshots.versions
  host.forced = { cfg: 0 }
  expect(await snapshots.restore(withResult.id)).toEqual([])
  expect(await snapshots.restore(first.id)).toMatchObject([{ field: 'cfg' }])
})
