import { expect, it } from 'vitest'

import {
  itemAtExecutionId,
  workflowContents,
  workflowItem
} from '@/navigation/goTo/items'
import { indexItems, search } from '@/navigation/goTo/search'
import { followInstances, placeAt } from '@/navigation/place'

import { maze } from '../../../browser_tests/navigation/maze.ts'

function find(
  query: string,
  { workflow = maze, way = [], widgetNames = {} } = {}
) {
  const here = placeAt('maze.json', workflow, followInstances(workflow, way))
  const index = indexItems([
    ...workflowContents({ workflow, widgetNames }, here),
    workflowItem('my folder/été.json')
  ])
  return search(index, query, 5).matches.map(({ item, excerpt }) =>
    [item.kind, [...item.path, item.title].join('/'), excerpt]
      .filter(Boolean)
      .join(' ')
  )
}

const withValues = (...widgets_values: unknown[]) => ({
  nodes: [{ id: 1, type: 'Loader', widgets_values }]
})

it.each([
  ['deep', 'node maze/A/S/Deep'],
  ['5', 'node maze/A/S/Deep'],
  ['#30:7', 'node maze/Far/Distant'],
  ['emptyimage dist', 'node maze/Far/Distant'],
  ['far', 'subgraph maze/Far'],
  ['ATT', 'group maze/Attic'],
  ['folder/ete', 'workflow my folder/été'],
  ['dusk light', 'node maze/Prompt <b> …lighthouse on a cliff at dusk']
])('finds %s first', (query, expected) => {
  expect(find(query)[0]).toBe(expected)
})

it('treats the query as text', () => {
  expect(find('.*')).toEqual([])
  expect(find('<b>')).toEqual(['node maze/Prompt <b>'])
})

it('lists a shared node once, by the way that the user came', () => {
  expect(find('deep', { way: ['11', '13'] })).toEqual(['node maze/B/S/Deep'])
})

it('resolves an execution id through any instance', () => {
  const named = { workflow: maze, widgetNames: {} }
  expect(itemAtExecutionId(named, 'maze.json', '11:13:5')?.path).toEqual([
    'maze',
    'B',
    'S'
  ])
  expect(itemAtExecutionId(named, 'maze.json', '11:12:5')).toBeUndefined()
})

it('finds a model name inside an object', () => {
  const workflow = withValues(null, { lora: 'ink.safetensors', strength: 1 })
  expect(find('ink', { workflow })).toEqual([
    'node maze/Loader ink.safetensors'
  ])
})

it('does not show a key', () => {
  const workflow = withValues('hunter2hunter2')
  expect(find('hunter', { workflow, widgetNames: { 1: ['api_key'] } })).toEqual(
    ['node maze/Loader']
  )
})

it('counts the matches beyond the limit', () => {
  const index = indexItems(['a1', 'a2', 'a3', 'b'].map(workflowItem))
  const { matches, total } = search(index, 'a', 2)
  expect([matches.length, total]).toEqual([2, 3])
})
