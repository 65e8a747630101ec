import fc from 'fast-check'
import { expect, test } from 'vitest'

import { applyDelta, makeDelta } from '@/history/worker/format/delta'

test('a delta rebuilds any text from any base', () => {
  const piece = fc.oneof(
    fc.string({ maxLength: 80 }),
    fc.constantFrom(
      'a'.repeat(100),
      '{"id":1,"type":"KSampler","pos":[10,20]},'
    )
  )
  const picks = fc.array(fc.nat(9), { maxLength: 40, size: 'max' })
  fc.assert(
    fc.property(
      fc.array(piece, { minLength: 10 }),
      picks,
      picks,
      (pieces, a, b) => {
        const [base, target] = [a, b].map((it) =>
          it.map((i) => pieces[i]).join('')
        )
        expect(applyDelta(base, makeDelta(base, target))).toBe(target)
      }
    ),
    { seed: 1, numRuns: 300 }
  )
})

test('one changed value among look-alike nodes costs three pieces', () => {
  const text = (changed: number) =>
    JSON.stringify(
      Array.from({ length: 500 }, (_, id) => ({
        id,
        type: 'KSampler with a name that fills a block or two of the index',
        values: [id === changed ? 4.5 : 7, 'euler', 'normal']
      }))
    )
  const at = text(250).indexOf('4.5')
  expect(makeDelta(text(-1), text(250))).toEqual([
    [0, at],
    '4.5',
    [at + 1, text(-1).length - at - 1]
  ])
})
