import fc from 'fast-check'
import { describe, expect, it } from 'vitest'

import { addressOf, linkTo, resolveAddress } from '@/navigation/address'
import { followInstances, instanceLeft, placeAt } from '@/navigation/place'

import { ids, maze } from '../../browser_tests/navigation/maze.ts'

const place = (way: string[], node?: string) =>
  placeAt('a.json', maze, followInstances(maze, way), node)

function resolve(address, workflow = maze) {
  const { trail, nodeId, wrong } = resolveAddress(workflow, address)
  return [trail.map(({ instance }) => instance.id).join(':'), nodeId, wrong]
}

describe('addressOf', () => {
  it.each([
    [[], undefined, { graph: ids.root }],
    [['10', '12'], undefined, { graph: ids.S }],
    [['11', '13'], undefined, { graph: ids.S, via: '11:13' }],
    [['11', '13'], '5', { graph: ids.S, node: '11:13:5' }]
  ])('names %j, node %s, and leads back there', (way, node, parts) => {
    const address = addressOf(place(way, node), maze, true)
    expect(address).toEqual({ workflow: 'a.json', ...parts })
    expect(resolve(address)).toEqual([way.join(':'), node, []])
  })

  it('does not name a workflow that has no file', () => {
    expect(addressOf(place([]), maze, false)).toEqual({ graph: ids.root })
  })
})

describe('resolveAddress', () => {
  it.each([
    [{}, ['', undefined, []]],
    [{ graph: 'nope' }, ['', undefined, ['graph']]],
    [{ graph: '__proto__' }, ['', undefined, ['graph']]],
    [{ node: '11:13:99' }, ['11:13', undefined, ['node']]],
    [{ node: '11:99:5' }, ['11', undefined, ['node']]],
    [{ node: '1:1' }, ['', undefined, ['node']]],
    [{ node: '99', graph: ids.B }, ['11', undefined, ['node']]],
    [{ node: '10:12:5', graph: 'nope' }, ['10:12', '5', ['graph']]],
    [{ node: '1', graph: ids.B }, ['', '1', []]],
    [{ via: '11:99', graph: ids.S }, ['10:12', undefined, ['via']]],
    [{ via: '22' }, ['22', undefined, []]]
  ])('takes %j to the nearest valid place', (address, expected) => {
    expect(resolve(address)).toEqual(expected)
  })

  it('ends in a subgraph that contains itself', () => {
    const loop = { id: 'L', name: 'L', nodes: [{ id: 1, type: 'L' }] }
    const workflow = { nodes: loop.nodes, definitions: { subgraphs: [loop] } }
    expect(resolve({ graph: 'M' }, workflow)).toEqual([
      '',
      undefined,
      ['graph']
    ])
  })
})

it('keeps any file name intact in a link', () => {
  const name = fc.string({ unit: 'grapheme', minLength: 1 })
  const survives = (workflow: string) => {
    const url = new URL(
      linkTo('http://host/comfy', { workflow, node: '1:2', graph: 'g' })
    )
    expect([url.pathname, [...url.searchParams], url.hash]).toEqual([
      '/comfy/',
      [
        ['workflow', workflow],
        ['node', '1:2']
      ],
      '#g'
    ])
  }
  fc.assert(fc.property(name, survives), {
    seed: 7,
    examples: [['my folder/été 50% #2+&%3A.json']]
  })
})

it('names the instance that was left only on the way up', () => {
  expect(instanceLeft(place(['11', '13']), place([]))).toBe('11')
  expect(instanceLeft(place(['11', '13']), place(['11']))).toBe('13')
  expect(instanceLeft(place(['11', '13']), place(['10']))).toBeUndefined()
  expect(instanceLeft(place([]), place(['10']))).toBeUndefined()
})
