import { expect, test } from 'vitest'

import {
  maxReports,
  mergeReports,
  withLostRunsEnded,
  withNews
} from '@/conformance/reportList'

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

test('news is added once, and a gap asks for the whole report', () => {
  const news = { prompt_id: 'run', start: 1, findings: [b] }
  expect(withNews([running(a)], news)).toEqual([running(a, b)])
  expect(withNews([running(a, b)], news)).toEqual([running(a, b)])
  expect(withNews([running()], news)).toBeUndefined()
  expect(withNews([], news)).toBeUndefined()
})

test('a run that a restarted server has lost stops running', () => {
  const statusOf = (known, lost) =>
    withLostRunsEnded([known], new Set(lost))[0].status
  expect(statusOf(running(), ['run'])).toBe('interrupted')
  expect(statusOf(running(), [])).toBe('running')
  expect(statusOf(report([]), ['run'])).toBe('success')
})
