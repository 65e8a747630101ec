import { expect, test } from 'vitest'

import { searchListed, splitAtMatch } from '@/history/views/tab/search'

import { run, runsOf, version } from './listed'

const versions = [
  version('named', { name: 'Good Light (v2)' }),
  version('noted', { note: 'the light is flat' }),
  version('ran'),
  version('edited', {
    items: [
      {
        kind: 'value',
        count: 1,
        title: 'KSampler',
        field: 'cfg',
        before: 'dog'
      }
    ]
  })
]
const runs = runsOf(run('ran', { seeds: ['7', '18446744073709551615'] }))
const search = (text) =>
  Object.fromEntries(
    searchListed(text, versions, runs, { note: 'Note', seed: 'Seed' })
  )

test('finds names and notes in any case', () => {
  expect(search('LIGHT')).toEqual({
    named: {},
    noted: { label: 'Note', excerpt: 'the light is flat' }
  })
})

test('finds the seed of a run to its last digit', () => {
  expect(search('18446744073709551615')).toEqual({
    ran: { label: 'Seed', excerpt: '18446744073709551615' }
  })
  expect(search('18446744073709551614')).toEqual({})
})

test('finds what a version changed, but not the value that it dropped', () => {
  expect(search('cfg')).toEqual({ edited: {} })
  expect(search('dog')).toEqual({})
})

test('takes the query as text', () => {
  expect(search('(v2')).toEqual({ named: {} })
  expect(search('.*')).toEqual({})
  expect(search('\\')).toEqual({})
})

test('an excerpt starts near its match, and splits no character', () => {
  expect(splitAtMatch('a Cat here', 'cat')).toEqual(['a ', 'Cat', ' here'])
  expect(splitAtMatch(`${'🐈'.repeat(20)}x`, 'x')).toEqual([
    `…${'🐈'.repeat(12)}`,
    'x',
    ''
  ])
  expect(splitAtMatch('dog', 'cat')).toEqual(['dog', '', ''])
})
