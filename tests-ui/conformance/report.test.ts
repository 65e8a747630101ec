import { expect, test } from 'vitest'

import {
  maxReports,
  mergeReports,
  withLostRunsEnded,
  withAdded
} from '@/conformance/report'

import { finding, report } from './findings'

const [a, b] = [finding('a'), finding('b')]
const running = (...findings) => report(findings, { status: 'running' })

test('a late answer never undoes what the socket has told', () => {
  const states = [running(), running(a), running(a, b), report([a, b])]
  states.forEach((earlier, at) => {
    for (const later of states.slice(at)) {
      expect(mergeReports([earlier], [later])).toEqual([later])
      expect(mergeReports([later], [earlier])).toEqual([later])
    }
  })
})

test('only the latest runs are kept, newest first', () => {
  const runs = Array.from({ length: maxReports + 1 }, (_, started) =>
    report([], { prompt_id: String(started), started })
  )
  expect(mergeReports([], runs)).toEqual(runs.slice(1).reverse())
})

test('added is added once, and a gap asks for the whole report', () => {
  const added = { prompt_id: 'run', start: 1, findings: [b] }
  expect(withAdded([running(a)], added)).toEqual([running(a, b)])
  expect(withAdded([running(a, b)], added)).toEqual([running(a, b)])
  expect(withAdded([running()], added)).toBeUndefined()
  expect(withAdded([], added)).toBeUndefined()
})

test('a run that a restarted server has lost stops running', () => {
  const statusOf = (known, lost) =>
    withLostRunsEnded([known], new Set(lost))[0].status
  expect(statusOf(running(), ['run'])).toBe('interrupted')
  expect(statusOf(running(), [])).toBe('running')
  expect(statusOf(report([]), ['run'])).toBe('success')
})
