// @vitest-environment happy-dom
import { expect, test } from 'vitest'

import TimelineSlider from '@/history/views/timeline/TimelineSlider.vue'

import { mountInPage } from '../../../support/mount'

const plain = (length: number) => Array.from({ length }, () => ({}))

const show = (versions: object[], modelValue = 0) =>
  mountInPage(TimelineSlider, {
    props: { versions, modelValue, valueText: 'Today' }
  })

test('the buttons step and stop at the ends, and the slider gives a number', async () => {
  const slider = show(plain(3), 1)
  for (const name of ['Older', 'Older', 'Newer', 'Newer', 'Newer']) {
    await slider.get(`[aria-label="${name} version"]`).trigger('click')
  }
  await slider.get('input').setValue('1')
  expect(slider.emitted('update:modelValue').flat()).toEqual([0, 1, 2, 1])
})

test('a long history has few ticks, and a name or a pin still stands out', () => {
  const versions = plain(1001)
  versions[250] = { name: 'Good' }
  versions[500] = { pinned: true }
  const slider = show(versions, 1000)
  expect(slider.get('input').element.value).toBe('1000')
  expect(slider.findAll('.bt-scrubber-ticks span')).toHaveLength(201)
  const named = slider.findAll('.bt-scrubber-named')
  expect(named.map((it) => it.element.style.left)).toEqual(['25%', '50%'])
})

test('a single version has its tick at the start', () => {
  const tick = show(plain(1)).get('.bt-scrubber-ticks span')
  expect(tick.element.style.left).toBe('0%')
})
