import { expect, test } from 'vitest'

import { Client } from './harness'

const KEY = `sk-${'a1B2c3D4'.repeat(6)}`

async function search(query: string, node: object, names = ['text']) {
  const client = new Client()
  await client.capture({
    workflow: { nodes: [{ id: 1, type: 'Llm', ...node }] },
    widgetNames: { 1: names }
  })
  return client.engine.search(client.historyId, query)
}

test.each([
  ['a key', 'sk-', KEY, 'text'],
  ['a key beside the match', 'use', `use ${KEY}`, 'text'],
  ['a password', 'hunt', 'hunter2', 'password'],
  ['a key inside an object', 'hunt', { api_key: 'hunter2' }, 'options']
])('finds %s, and masks the excerpt', async (_name, query, value, name) => {
  expect(
    await search(query, { widgets_values: [value] }, [name])
  ).toMatchObject([{ label: `Llm: ${name}`, excerpt: '•••' }])
})

test('masks a key in a title', async () => {
  const node = { title: KEY, widgets_values: ['a cat'] }
  expect(await search('sk-', node)).toMatchObject([
    { label: '•••', excerpt: '•••' }
  ])
  expect(await search('cat', node)).toMatchObject([
    { label: '•••: text', excerpt: 'a cat' }
  ])
})

test('shows a text that only starts like a key', async () => {
  expect(
    await search('sk-', { widgets_values: ['a desk-top lamp'] })
  ).toMatchObject([{ excerpt: 'a desk-top lamp' }])
})

test('finds a row by its file, and shows it without JSON', async () => {
  const row = { on: true, lora: 'styles/beta.safetensors', strength: 0.6 }
  expect(
    await search('beta.safe', { widgets_values: [row] }, ['lora_7'])
  ).toMatchObject([
    {
      label: 'Llm: beta',
      excerpt: 'on true, lora styles/beta.safetensors, strength 0.6'
    }
  ])
})

test('finds the words of an excerpt, which JSON writes otherwise', async () => {
  const row = { on: true, lora: 'beta.safetensors', strength: 0.6 }
  expect(await search('strength 0.6', { widgets_values: [row] })).toHaveLength(
    1
  )
})
