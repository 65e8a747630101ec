import { describe, expect, test } from 'vitest'

import { lastGoodRun, snapshotReport } from '@/history/runs/runDetails'
import { resultFile } from '@/history/runs/resultFile'
import { pastValues } from '@/history/views/runs/pastValues'

import { run, version } from '../views/tab/listed'

describe('the last good run', () => {
  /** The runs are given oldest first. */
  function goodBefore(badIndex, ...results) {
    const runs = results.map((more, time) => run(`v${time}`, { ...more, time }))
    return lastGoodRun(runs.toReversed(), runs[badIndex])?.time
  }
  const failed = { outcome: 'error' }

  test('of a failure is the last success before it', () => {
    const stopped = { outcome: 'interrupted' }
    expect(
      goodBefore(4, {}, { findings: 2 }, failed, stopped, failed, {})
    ).toBe(1)
    expect(goodBefore(1, failed, failed, {})).toBeUndefined()
  })

  test('of a run with findings is the last one with fewer', () => {
    expect(goodBefore(2, {}, { findings: 1 }, { findings: 1 })).toBe(0)
    expect(goodBefore(1, { findings: 1 }, { findings: 1 })).toBeUndefined()
  })

  test('is not offered for a clean run', () => {
    expect(goodBefore(1, {}, { findings: 0 })).toBeUndefined()
  })

  test('is never a run of part of the graph', () => {
    expect(goodBefore(2, {}, { partial: true }, failed)).toBe(0)
  })
})

test('the thumbnail is of the last saved output, else of the last preview', () => {
  const file = (url, isSaved) => ({ url, isSaved, kind: 'image' })
  const previews = [
    [file('a', false)],
    [file('b', false), file('c', false)],
    []
  ]
  expect(resultFile(previews).url).toBe('b')
  expect(resultFile([[file('saved', true)], ...previews]).url).toBe('saved')
  expect(resultFile([[]])).toBeUndefined()
})

test("only the snapshot node's output names a version", () => {
  expect(snapshotReport({ backtrail_snapshot: [[' Best ', 'AAAA']] })).toEqual({
    name: 'Best',
    thumbnail: 'data:image/jpeg;base64,AAAA'
  })
  expect(snapshotReport({ backtrail_snapshot: [['Text', null]] })).toEqual({
    name: 'Text'
  })
  expect(snapshotReport({ text: [['Best', 'AAAA']] })).toBeUndefined()
})

test("a node's past has each value once, with the runs that used it", () => {
  const cfgs = [12, 7, 4.5, 7]
  const versions = cfgs.map((_, at) => version(`v${at}`, { time: 100 - at }))
  const runs = [run('v3', { time: 200 }), run('v1', { time: 99 })]

  const past = pastValues({
    current: [
      { name: 'cfg', value: 4.5 },
      { name: 'steps', value: 20 },
      { name: 'toString', value: 'added by an update' }
    ],
    stored: cfgs.map((cfg, at) => ({
      versionId: `v${at}`,
      values: { cfg, steps: 20, gone: at }
    })),
    versions,
    runs
  })

  expect(past).toEqual([
    {
      name: 'cfg',
      values: [
        { value: 4.5, isCurrent: true, time: 98, runs: [] },
        { value: 12, isCurrent: false, time: 100, runs: [] },
        { value: 7, isCurrent: false, time: 99, runs }
      ]
    }
  ])
})
