import { expect, it } from 'vitest'

import { Pairing } from '@/workflow/pairing'

const letter = (item: string) => item[0]
const digit = (item: string) => item[1]

it('pairs by a key only where it is unique on both sides', () => {
  const pairing = new Pairing(
    ['a1', 'b2', 'b3', 'c4'],
    ['a5', 'b6', 'c7', 'c8']
  )
  pairing.byUniqueKey(letter)
  expect([...pairing.pairs]).toEqual([['a1', 'a5']])
  expect([...pairing.unpairedLeft]).toEqual(['b2', 'b3', 'c4'])
  expect([...pairing.unpairedRight]).toEqual(['b6', 'c7', 'c8'])
})

it('lets an earlier pass make a key unique', () => {
  const pairing = new Pairing(['a1', 'a2'], ['a3', 'a1'])
  pairing.byUniqueKey(digit)
  pairing.byUniqueKey(letter)
  expect(Object.fromEntries(pairing.pairs)).toEqual({ a1: 'a1', a2: 'a3' })
})

it('pairs items with the same key in order', () => {
  const pairing = new Pairing(['a1', 'a2', 'a3'], ['b4', 'a5', 'a6'])
  pairing.inOrder(letter)
  expect(Object.fromEntries(pairing.pairs)).toEqual({ a1: 'a5', a2: 'a6' })
})

it('never pairs items without a key', () => {
  const pairing = new Pairing(['a'], ['b'])
  pairing.byUniqueKey(digit)
  pairing.inOrder(digit)
  expect(pairing.pairs.size).toBe(0)
})
