import fc from 'fast-check'
import { describe, expect, it } from 'vitest'

import { parseJson, stringifyJson, toHostJson } from '@/workflow/json'

const seeded = { seed: 8, numRuns: 500 }

describe('parseJson', () => {
  it('reads bare NaN and Infinity, and leaves the same words in text alone', () => {
    expect(
      parseJson(
        String.raw`[NaN, -Infinity,Infinity, "a NaN, \" NaN \\", NaN, "18446744073709551615"]`
      )
    ).toEqual([
      NaN,
      -Infinity,
      Infinity,
      'a NaN, " NaN \\',
      NaN,
      '18446744073709551615'
    ])
  })

  it.each([
    ['18446744073709551615', 18446744073709551615n],
    ['-9007199254740993', -9007199254740993n],
    ['1000000000000000000000', 1000000000000000000000n],
    ['9007199254740992', 9007199254740992],
    ['18446744073709552000', 2 ** 64],
    ['0.12345678901234567890', 0.12345678901234568],
    ['12345678901234567890.5', 12345678901234567000],
    ['12345678901234567890e-10', 1234567890.1234567]
  ])('reads %s', (text, value) => {
    expect(parseJson(`{"seed":${text}}`)).toEqual({ seed: value })
    expect(parseJson(`[NaN,${text}]`)).toEqual([NaN, value])
  })

  it.each(['', '{NaN: 1}', '[NaNa]', '[-NaN]', '[NaN', '["a, NaN]', '[1,]'])(
    'refuses %j',
    (text) => expect(() => parseJson(text)).toThrow(SyntaxError)
  )

  it('reads or refuses any run of JSON tokens', () => {
    const token = fc.constantFrom(
      ...'[]{},:"\\- 1.e',
      'NaN',
      'Infinity',
      '18446744073709551615'
    )
    fc.assert(
      fc.property(fc.string({ unit: token }), (text) => {
        let value
        try {
          value = parseJson(text)
        } catch (error) {
          expect(error).toBeInstanceOf(SyntaxError)
          expect(() => JSON.parse(text)).toThrow()
          return
        }
        expect(stringifyJson(value)).not.toContain('number-')
      }),
      { ...seeded, numRuns: 3000 }
    )
  })
})

describe('stringifyJson', () => {
  it('writes plain values as JSON.stringify does', () => {
    fc.assert(
      fc.property(fc.jsonValue(), (value) => {
        expect(stringifyJson(value, 2)).toBe(JSON.stringify(value, null, 2))
      }),
      seeded
    )
  })

  it('writes special numbers bare, so that they read back equal', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => {
        const value = { text, values: [NaN, text, -Infinity, 2n ** 64n - 1n] }
        expect(stringifyJson(value)).toContain(
          ',-Infinity,18446744073709551615]'
        )
        expect(parseJson(stringifyJson(value, 2))).toEqual(value)
      }),
      seeded
    )
  })
})

it('toHostJson copies deeply, with numbers for bigints', () => {
  const workflow = {
    nodes: [{ id: 1, type: 'A', widgets_values: [2n ** 64n - 1n, NaN] }]
  }
  expect(toHostJson(workflow).nodes[0].widgets_values).toEqual([2 ** 64, NaN])
  expect(workflow.nodes[0].widgets_values[0]).toBe(2n ** 64n - 1n)
})
