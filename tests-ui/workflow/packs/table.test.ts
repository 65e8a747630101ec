import { expect, test } from 'vitest'

import { applyChanges } from '@/workflow/apply/applyChanges'
import { canonicalForm } from '@/workflow/diff/canonical'
import { diffWorkflows, invertChanges } from '@/workflow/diff/diffWorkflows'
import { findLosses } from '@/workflow/losses/findLosses'

import { edited, graph, node, nodeIn, setValues } from '../support/build'
import { connect } from '../support/rawGraph'

const fields = (pair) => diffWorkflows(...pair).map(({ field }) => field)

function expectNoChange([before, after]) {
  expect(diffWorkflows(before, after)).toEqual([])
  expect(canonicalForm(after)).toEqual(canonicalForm(before))
  expect(findLosses(before, after)).toEqual([])
}

test.each([
  ['ShowText|pysssss', { text_0: 'a cat', text_1: 'a dog' }, {}],
  [
    'DisplayAny',
    { mode: 'raw value', displaytext: '7' },
    { mode: 'raw value' }
  ],
  ['Display Any (rgthree)', { output: '7' }, { output: '' }],
  [
    'Image Comparer (rgthree)',
    { rgthree_comparer: [{ name: 'A', selected: true, url: '/view?a' }] },
    { rgthree_comparer: [] }
  ],
  ['Anything Everywhere', { title_regex: '.*', input_regex: 'negative' }, {}],
  ['Seed (rgthree)', { seed: -1, last_seed: 'Last Seed: 5' }, { seed: -1 }]
])('what %s shows is no change and no loss', (type, shown, bare) => {
  const workflow = graph([node(1, type, shown)])
  expectNoChange(edited(workflow, (it) => setValues(nodeIn(it, 1), bare)))
})

test("a video preview's file is no change, but pausing it is", () => {
  const videopreview = { paused: false, params: { filename: 'a_00001.mp4' } }
  const workflow = graph([
    { ...node(1, 'VHS_VideoCombine'), widgets_values: { videopreview } }
  ])
  const change = (members) =>
    edited(workflow, (it) =>
      Object.assign(nodeIn(it, 1).widgets_values.videopreview, members)
    )
  expectNoChange(change({ params: { filename: 'a_00002.mp4' } }))
  expect(fields(change({ paused: true }))).toHaveLength(1)
})

function broadcast() {
  const workflow = graph([node(1, 'Load'), node(2, 'Save', {}, ['in'])])
  return edited(workflow, (sent) => {
    connect(sent, 90, [1, 0], [2, 0])
    sent.extra.links_added_by_ue = [90]
  })
}

test('a link that was added for a run is no change and no loss', () => {
  const [canvas, sent] = broadcast()
  expectNoChange([sent, canvas])
  expectNoChange([canvas, sent])
})

test('such a link is no change either where it was loaded as a real one', () => {
  const [, sent] = broadcast()
  const pair = edited(sent.workflow, (it) => (it.extra = {}))
  expect(fields(pair)).toEqual([])
  expect(fields(pair.toReversed())).toEqual([])
})

const STAMPS = {
  version: '7.8',
  next_input_index: 11,
  group_restricted: 0,
  title_regex: null,
  widget_ue_connectable: {}
}

function stamped(before, after) {
  const workflow = graph([{ ...node(1, 'Save'), properties: before }])
  return edited(workflow, (it) => (nodeIn(it, 1).properties = after))
}

test("a pack's stamps, defaults and moved settings are no change", () => {
  expectNoChange(stamped({}, { ue_properties: STAMPS }))
  const moved = { widget_ue_connectable: { seed: true } }
  expectNoChange(stamped(moved, { ue_properties: { ...STAMPS, ...moved } }))
})

test('a setting among them is a change, and reverts without them', () => {
  const settings = {
    title_regex: 'Refiner',
    widget_ue_connectable: { 'mode.width': true }
  }
  const pair = stamped({}, { ue_properties: { ...STAMPS, ...settings } })
  expect(fields(pair)).toEqual([
    'ue_properties.title_regex',
    'ue_properties.widget_ue_connectable.mode.width'
  ])
  const steps = invertChanges(diffWorkflows(...pair))
  const { workflow } = applyChanges(pair[1], steps).result
  expect(nodeIn(workflow, 1).properties).toEqual({
    ue_properties: { ...STAMPS, title_regex: undefined }
  })
})

test('the prompt that an old loader showed is no loss, and its own values are', () => {
  const own = Array.from({ length: 12 }, (_, at) => at + 1)
  const lostOf = (kept) =>
    findLosses(
      ...edited(graph([node(1, 'easy comfyLoader', [...own, 'a cat'])]), (it) =>
        setValues(nodeIn(it, 1), kept)
      )
    ).map(({ detail }) => detail)
  expect(lostOf(own)).toEqual([])
  expect(lostOf(own.slice(0, -1))).toEqual(['12'])
})
