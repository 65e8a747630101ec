import { expect, test } from 'vitest'

import { parseRules, withRule } from '@/conformance/nodeRules'
import {
  countedFindings,
  marksOf,
  listFindings
} from '@/conformance/findingList'

import { finding, report } from './findings'

const ids = (groups) => groups.map((group) => group.nodeId)
const note = { severity: 'note', rule: 'tensor.range' }
const warning = { severity: 'warning', rule: 'tensor.precision' }
const failedWith = (causes) => ({
  status: 'error',
  failure: { node_id: '9', node_type: 'Type9', causes }
})

test('origins come first, the worst first, with one group a node', () => {
  const list = listFindings(
    report([
      finding('1', warning),
      finding('2', { inherited_from: '4' }),
      finding('2', { inherited_from: '4', output_index: 1 }),
      finding('3', warning),
      finding('3'),
      finding('4')
    ]),
    []
  )
  expect(ids(list.others)).toEqual(['3', '4', '1', '2'])
  expect(list.others.map((it) => it.findings.length)).toEqual([2, 1, 1, 1])
  expect(countedFindings(list)).toHaveLength(4)
})

test('a note shows only upstream of a failure', () => {
  const findings = [finding('1', note), finding('2', note), finding('3')]
  expect(ids(listFindings(report(findings), []).others)).toEqual(['3'])

  const failed = listFindings(report(findings, failedWith([1])), [])
  expect([ids(failed.causes), ids(failed.others)]).toEqual([['2'], ['3']])
})

test('a note has no count and no ring, even as a cause', () => {
  const passedOn = finding('3', { ...note, inherited_from: '1' })
  const findings = [finding('1', note), finding('2', note), passedOn]
  const list = listFindings(report(findings, failedWith([1])), [])
  expect([ids(list.causes), ids(list.notes)]).toEqual([['2'], ['1']])
  expect([countedFindings(list), marksOf(list)]).toEqual([[], []])
})

test("causes keep the server's order, whatever their severity", () => {
  const findings = [finding('1'), finding('2', warning), finding('3', note)]
  const { causes } = listFindings(report(findings, failedWith([2, 1, 0])), [])
  expect(ids(causes)).toEqual(['3', '2', '1'])
})

test('muting hides one rule of one node type, and those who pass it on', () => {
  const findings = [
    finding('1'),
    finding('1', warning),
    finding('2', { inherited_from: '1' }),
    finding('3', { ...warning, inherited_from: '1' }),
    finding('4')
  ]
  const mutes = withRule([], findings[0], true)
  expect(mutes).toEqual([{ node_type: 'Type1', rule: 'image.no_batch' }])
  expect(withRule(mutes, findings[0], true)).toEqual(mutes)
  expect(withRule(mutes, findings[0], false)).toEqual([])
  expect(ids(listFindings(report(findings), mutes).others)).toEqual([
    '4',
    '1',
    '3'
  ])

  const failed = listFindings(report([findings[0]], failedWith([0])), mutes)
  expect(ids(failed.causes)).toEqual(['1'])
  expect([countedFindings(failed), marksOf(failed)]).toEqual([[], []])
})

test.each(['', '{', '{}', '[1]', '[{"rule":"a"}]'])(
  'the setting %j mutes nothing',
  (stored) => {
    expect(parseRules(stored)).toEqual([])
  }
)

test('only a fault that still goes on gets a loud mark', () => {
  const findings = [
    finding('1', { converted: true }),
    finding('2', { ...warning, in_expansion: true }),
    finding('3', { inherited_from: '4' }),
    finding('4')
  ]
  expect(marksOf(listFindings(report(findings), []))).toEqual([
    { executionId: '4', nodeType: 'Type4', tone: 'error', count: 1 },
    { executionId: '2', nodeType: undefined, tone: 'warning', count: 1 },
    { executionId: '1', nodeType: 'Type1', tone: 'note', count: 1 },
    { executionId: '3', nodeType: 'Type3', tone: 'note', count: 0 }
  ])
})
