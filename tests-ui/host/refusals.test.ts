import { expect, test } from 'vitest'

import { refusalOf } from '@/host/runs/refusals'

const invalid = (details: string) => ({
  error: { message: 'Prompt outputs failed validation', details: '' },
  node_errors: {
    '8:4': {
      class_type: 'Loader',
      errors: [{ message: 'Value not in list', details, extra_info: {} }]
    }
  }
})

test('an invalid input gives its node and its reason', () => {
  expect(refusalOf(invalid("name: 'a' not in ['b', 'c']"))).toEqual({
    nodeId: '8:4',
    nodeType: 'Loader',
    reason: "Value not in list: name: 'a'"
  })
  expect(refusalOf(invalid('a, '.repeat(500))).reason).toMatch(/^.{300}…$/)
})

test('a missing node is named, and a prompt without outputs has no node', () => {
  const refusal = (message, details, extra_info) =>
    refusalOf({ error: { message, details, extra_info }, node_errors: {} })
  expect(
    refusal('Not found.', "ID '#3'", { node_id: '3', class_type: 'Gone' })
  ).toEqual({ nodeId: '3', nodeType: 'Gone', reason: 'Not found.' })
  expect(refusal('No outputs', '', {})).toEqual({ reason: 'No outputs' })
})

test.each([
  null,
  'Forbidden',
  { error: 'Log in' },
  { error: { message: 'x' } }
])('the answer %j of a proxy is no refusal', (answer) =>
  expect(refusalOf(answer)).toBeUndefined()
)
