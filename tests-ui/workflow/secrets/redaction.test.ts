import { expect, it } from 'vitest'

import { createRedactor, findSecrets } from '@/workflow/secrets/redaction'

const KEY = 'a1B2c3D4e5F6g7H8i9J0'

function redact(workflow, widgetNames = {}) {
  const named = { workflow, widgetNames }
  const before = structuredClone(workflow)
  const secrets = new Set<string>()
  findSecrets(named, secrets)
  const redactor = createRedactor(secrets)
  const result = redactor.workflow(named)
  expect(workflow).toEqual(before)
  return { result, secrets: [...secrets], redactor }
}

const valuesOf = (graph) => graph.nodes.map((node) => node.widgets_values)

it('blanks a key inside a subgraph, and every copy of it', () => {
  const inner = { id: 5, type: 'Llm', widgets_values: ['a cat', KEY, 7] }
  const { result, secrets, redactor } = redact(
    {
      nodes: [{ id: 1, type: 'Note', widgets_values: [`use ${KEY} here`] }],
      definitions: { subgraphs: [{ id: 's', name: 'S', nodes: [inner] }] }
    },
    { 's:5': ['prompt', 'api_key', 'seed'] }
  )
  expect(secrets).toEqual([KEY])
  expect(valuesOf(result)).toEqual([['use  here']])
  expect(valuesOf(result.definitions.subgraphs[0])).toEqual([['a cat', '', 7]])
  expect(redactor.value({ name: `with ${KEY}`, time: 1 })).toEqual({
    name: 'with ',
    time: 1
  })
})

it('takes a wordlike password out of its own node only', () => {
  const inputs = [{ name: 'password', type: 'STRING' }]
  const { result } = redact(
    {
      nodes: [
        { id: 1, type: 'Ftp', inputs, widgets_values: ['password'] },
        { id: 2, type: 'Text', widgets_values: ['password'] }
      ]
    },
    { 1: ['password'] }
  )
  expect(valuesOf(result)).toEqual([[''], ['password']])
  expect(result.nodes[0].inputs).toEqual(inputs)
})

it.each([
  ['an array', [9, 1, 0, 2, 0, 'STRING']],
  ['an object', { id: 9, origin_id: 1, target_id: 2 }]
])('follows a link, written as %s, back from a key input', (_name, link) => {
  const { result } = redact({
    nodes: [
      { id: 1, type: 'PrimitiveString', widgets_values: ['short'] },
      { id: 2, type: 'Llm', inputs: [{ name: 'api_key', link: 9 }] },
      { id: 3, type: 'PrimitiveString', widgets_values: ['a cat'] }
    ],
    links: [link]
  })
  expect(valuesOf(result)).toEqual([[''], undefined, ['a cat']])
})

it('finds the key of a node whose widget names are not known', () => {
  const inputs = [{ name: 'api_key', link: null }]
  const { result } = redact({
    nodes: [
      {
        id: 1,
        type: 'Llm',
        inputs,
        widgets_values: ['gpt-4o-mini-2024-07-18', KEY]
      }
    ]
  })
  expect(valuesOf(result)).toEqual([['gpt-4o-mini-2024-07-18', '']])
})

it('looks into properties, named values and extra data', () => {
  const { result, secrets } = redact({
    nodes: [
      {
        id: 1,
        type: 'Llm',
        properties: { password: 'one' },
        widgets_values: ['two', 2n ** 64n],
        widgets_values_named: { api_key: 'two', seed: 2n ** 64n }
      }
    ],
    extra: { pack: [{ secret: 'three' }] }
  })
  expect(secrets.sort()).toEqual(['one', 'three', 'two'])
  expect(result.extra).toEqual({ pack: [{ secret: '' }] })
  expect(result.nodes[0]).toMatchObject({
    properties: { password: '' },
    widgets_values: ['', 2n ** 64n],
    widgets_values_named: { api_key: '' }
  })
})

it('leaves nothing of a key that was also stored half typed', () => {
  const redactor = createRedactor(new Set([KEY.slice(0, 10), KEY]))
  expect(redactor.value(`(${KEY})`)).toBe('()')
})

it('follows reroutes, even in a circle', () => {
  const reroute = (id, link) => ({
    id,
    type: 'Reroute',
    inputs: [{ name: '', link }]
  })
  const taker = (id, link) => ({
    id,
    type: 'Llm',
    inputs: [{ name: 'api_key', link }]
  })
  const { secrets } = redact({
    nodes: [
      { id: 1, type: 'PrimitiveString', widgets_values: ['short'] },
      reroute(2, 7),
      taker(3, 8),
      reroute(4, 9),
      taker(5, 9)
    ],
    links: [
      [7, 1],
      [8, 2],
      [9, 4]
    ]
  })
  expect(secrets).toEqual(['short'])
})

it('takes a title as a hint only', () => {
  const titled = (id, title, text) => ({
    id,
    type: 'PrimitiveString',
    title,
    widgets_values: [text]
  })
  const { secrets } = redact({
    nodes: [titled(1, 'Secret garden', 'roses'), titled(2, 'My API key', KEY)]
  })
  expect(secrets).toEqual([KEY])
})
