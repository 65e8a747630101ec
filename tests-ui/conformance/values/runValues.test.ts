import { describe, expect, it, onTestFinished } from 'vitest'

import {
  descriptionText,
  differingInput,
  findGrowth,
  parseValues
} from '@/conformance/values/runValues'
import { locale } from '@/ui/i18n'

import { bundle, chainOf, images } from './described'

it('reads values, and nothing that is damaged', () => {
  const values = chainOf(images(1))
  expect(parseValues(JSON.stringify(values))).toEqual(values)
  for (const text of [
    undefined,
    '{',
    'null',
    '{"values":{"1":[3]},"links":{}}'
  ])
    expect(parseValues(text)).toBeUndefined()
})

it("tells a description in the host's language", () => {
  expect(descriptionText(images(1))).toBe('1 image, 24×16, values 0..1')
  expect(descriptionText(images(0))).toBe('0 images, 24×16, values 0..1')
  expect(descriptionText(images(2, { newer: 1 }))).toBe('From the server')
  onTestFinished(() => void (locale.value = 'en'))
  locale.value = 'zh'
  expect(descriptionText(images(2))).toBe('2 张图像，24×16，数值 0..1')
})

describe('an input of the failed node', () => {
  const failure = { node_id: '2', inputs: [] }
  const differs = (before, after) =>
    differingInput(
      { good: chainOf(before), bad: chainOf(after) },
      failure,
      'in'
    )

  it('does not differ by a range that was not read', () => {
    const { range: _, ...facts } = images(1).facts
    const signed = images(1, { range: '-1..1' })
    expect(differs(signed, { ...signed, facts })).toBeUndefined()
  })

  it.each([
    images(2),
    images(1, { size: '16×24' }),
    images(1, { channels: 4 }),
    images(1, { range: '0..255' }),
    images(1, { range: '-1..1' }),
    images(1, { range: 'NaN' }),
    bundle
  ])('differs as $facts', (after) => {
    expect(differs(images(1), after)).toEqual(images(1))
  })

  it('does not differ by the range that another seed gives', () => {
    expect(
      differs(images(1), images(1, { range: '0.1..1.02' }))
    ).toBeUndefined()
  })

  it('is compared with what that input got, from whichever node', () => {
    const good = chainOf(images(1), images(2))
    const bad = { ...good, links: { 2: { in: ['2', 0] } } }
    expect(differingInput({ good, bad }, failure, 'in')).toEqual(images(1))
  })

  it('is taken from the failure where the run has no values', () => {
    const compared = { good: chainOf(images(1)), bad: chainOf() }
    const given = (value) => ({
      ...failure,
      inputs: [{ name: 'in', ...value }]
    })
    expect(differingInput(compared, given(images(2)), 'in')).toEqual(images(1))
    for (const value of [images(1), { text: '', facts: {} }])
      expect(differingInput(compared, given(value), 'in')).toBeUndefined()
  })

  it('is not compared inside an expansion, or if the good run lacks it', () => {
    const [good, bad] = [chainOf(images(1)), chainOf(images(2))]
    const inner = { ...failure, inner_node_type: 'Inner' }
    expect(differingInput({ good, bad }, inner, 'in')).toBeUndefined()
    expect(
      differingInput({ good: chainOf(), bad }, failure, 'in')
    ).toBeUndefined()
  })
})

describe('what grew', () => {
  const grown = (good, bad) =>
    findGrowth({ good: chainOf(...good), bad: chainOf(...bad) }).map(
      ({ output, factor }) => [output[0], factor]
    )

  it('is named where it began, the most first', () => {
    const good = [images(1), images(1), bundle, images(2), images(2)]
    const bad = [images(1), images(4), bundle, images(8), images(64)]
    expect(grown(good, bad)).toEqual([
      ['5', 32],
      ['2', 4]
    ])
  })

  it('is nothing if values are as large as before, smaller or new', () => {
    expect(
      grown([images(4), images(4)], [images(4), images(2), images(9)])
    ).toEqual([])
  })
})
