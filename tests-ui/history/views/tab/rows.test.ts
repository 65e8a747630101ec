import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

import { buildRows, moveFrom } from '@/history/views/tab/rows'

import { noon, run, runsOf, version } from './listed'

const HOUR = 3_600_000
const named = (id) => version(id, { name: id })
const seed = (id) => version(id, { scope: 'seed' })

function rowsOf(versions, { filters = {}, ...rest } = {}) {
  return buildRows({
    versions,
    runs: new Map(),
    opened: new Set(),
    filters: { named: false, runs: false, hideLayout: false, ...filters },
    ...rest
  })
}

/** `|` is a day's heading, `>` one level of depth. */
function picture(versions, listing?) {
  return rowsOf(versions, listing)
    .map((row) => {
      if (row.kind === 'day') return '|'
      const indent = '>'.repeat(row.depth)
      if (row.kind === 'version') return indent + row.key
      return `${indent}${row.kind}(${row.versions.map(({ id }) => id)})`
    })
    .join(' ')
}

test('each calendar day has one heading', () => {
  const at = (id, hours) => version(id, { time: noon + hours * HOUR })
  const versions = [at('a', 12), at('b', 11.9), at('c', -12), at('d', -12.1)]
  expect(picture(versions)).toBe('| a | b c | d')
  expect(picture([])).toBe('')
})

describe('automatic versions', () => {
  const versions = [
    ...['a', 'b'].map((id) => version(id)),
    named('N'),
    ...['c', 'd', 'e'].map((id) => version(id)),
    version('P', { pinned: true }),
    version('f'),
    named('M'),
    ...['g', 'h'].map((id) => version(id))
  ]

  test('fold between named ones, and nowhere else', () => {
    expect(picture(versions)).toBe('| a b N automatic(c,d,e) P f M g h')
    expect(picture(versions.slice(0, 5))).toBe('| a b N c d')
  })

  test('show when their fold is open', () => {
    expect(picture(versions, { opened: new Set(['automatic:e']) })).toContain(
      'N automatic(c,d,e) >c >d >e P'
    )
  })

  test('never hide the current one, or the last before a replacement', () => {
    expect(picture(versions, { currentId: 'e' })).toContain('automatic(c,d) e')
    const replaced = versions.with(3, version('c', { beforeReplacement: true }))
    expect(picture(replaced)).toContain('N c automatic(d,e)')
  })

  test('are not folded in a search', () => {
    const found = new Set(['N', 'c', 'd', 'M'])
    expect(picture(versions, { found })).toBe('| N c d M')
  })
})

describe('seed-only versions', () => {
  test('fold together, also inside another fold', () => {
    const versions = [
      named('N'),
      seed('a'),
      seed('b'),
      version('c'),
      named('M')
    ]
    expect(picture(versions.slice(1))).toBe('| seeds(a,b) c M')
    expect(
      picture(versions, { opened: new Set(['automatic:c', 'seeds:b']) })
    ).toBe('| N automatic(a,b,c) >seeds(a,b) >>a >>b >c M')
  })

  test('stay open as more join', () => {
    const opened = new Set(['seeds:c'])
    expect(picture(['a', 'b', 'c'].map(seed), { opened })).toContain('>a >b >c')
  })

  test('are parted by an edit that the filter hides', () => {
    const versions = [seed('a'), seed('b'), version('x'), seed('c'), seed('d')]
    const runs = runsOf(...['a', 'b', 'c', 'd'].map((id) => run(id)))
    expect(picture(versions, { runs, filters: { runs: true } })).toBe(
      '| seeds(a,b) seeds(c,d)'
    )
  })
})

test.each([
  [{ named: true }, '| N'],
  [{ runs: true }, '| ran'],
  [{ named: true, runs: true }, '| N ran'],
  [{ hideLayout: true }, '| N ran edit']
])('the filters %o leave %s', (filters, shown) => {
  const layout = (id, more?) => version(id, { scope: 'layout', ...more })
  const versions = [
    layout('N', { note: 'tidy' }),
    layout('ran'),
    layout('moved'),
    version('edit')
  ]
  expect(picture(versions, { filters, runs: runsOf(run('ran')) })).toBe(shown)
})

test('with every fold open, every version has one row, in order', () => {
  const shape = fc.record({
    scope: fc.constantFrom('edit', 'seed', 'layout'),
    pinned: fc.constantFrom(false, false, false, true)
  })
  fc.assert(
    fc.property(fc.array(shape, { maxLength: 40, size: 'max' }), (shapes) => {
      const versions = shapes.map((more, at) =>
        version(`v${at}`, { ...more, time: noon - at * 7 * HOUR })
      )
      const rows = rowsOf(versions, { opened: { has: () => true } })
      expect(rows.flatMap((row) => row.version ?? [])).toEqual(versions)
      expect(new Set(rows.map(({ key }) => key)).size).toBe(rows.length)
    }),
    { seed: 6 }
  )
})

test('keys move between rows, over headings and no further than the ends', () => {
  const yesterday = version('c', { time: noon - 24 * HOUR })
  const rows = rowsOf([seed('a'), seed('b'), yesterday], {
    opened: new Set(['seeds:b'])
  })
  const move = (from, key) =>
    rows[
      moveFrom(
        rows,
        rows.findIndex((row) => row.key === from),
        key
      )
    ]?.key

  expect(move('b', 'ArrowDown')).toBe('c')
  expect(move('c', 'ArrowUp')).toBe('b')
  expect(move('c', 'ArrowDown')).toBe('c')
  expect(move('c', 'Home')).toBe('seeds:b')
  expect(move('a', 'PageDown')).toBe('c')
  expect(move('b', 'ArrowLeft')).toBe('seeds:b')
  expect(move('b', 'x')).toBeUndefined()
})
