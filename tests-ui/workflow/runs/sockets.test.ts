import { describe, expect, it } from 'vitest'

import { outputBehind } from '@/workflow/runs/sockets'

import { graph, nested, node, selfContaining } from '../support/build'

/** `2:5 -10 out in` is the output `in` of node -10, inside instance 5 in instance 2. */
function socket(text: string) {
  const [instances, id, side, name] = text.split(' ')
  return {
    instances: instances ? instances.split(':') : [],
    node: id,
    side: `${side}put`,
    name,
    index: 0
  }
}

describe('across the boundaries of subgraphs', () => {
  const sent = {
    '2:5:6': { in: ['1', 0] },
    '2:5:7': { in: ['2:5:6', 0] },
    '3:5:6': { in: ['2:5:7', 0] },
    '3:5:7': { in: ['3:5:6', 0] },
    4: { in: ['3:5:7', 0] }
  }

  it.each([
    [' 1 out out', '1'],
    [' 2 in in', '1'],
    [' 2 out out', '2:5:7'],
    [' 3 in in', '2:5:7'],
    [' 4 in in', '3:5:7'],
    ['2 -10 out in', '1'],
    ['3 -10 out in', '2:5:7'],
    ['3:5 -10 out in', '2:5:7'],
    ['3:5 6 out out', '3:5:6'],
    ['3 -20 in out', '3:5:7']
  ])('"%s" carries the output of %s', (text, id) => {
    expect(outputBehind(nested(), sent, socket(text))).toEqual([id, 0])
  })

  it.each([' 9 out out', ' 4 in other', '9 6 out out', '2 -10 out other'])(
    '"%s" was not in the run',
    (text) => {
      expect(outputBehind(nested(), sent, socket(text))).toBeUndefined()
    }
  )

  it('ends in a subgraph that holds itself', () => {
    const workflow = selfContaining()
    const inner = workflow.definitions.subgraphs[1]
    inner.links.find((it) => it.target_id === -20).origin_id = 8
    expect(outputBehind(workflow, {}, socket(' 2 out out'))).toBeUndefined()
  })
})

describe('through nodes that the server never sees', () => {
  const chain = (middle) =>
    graph(
      [node(1, 'Load'), middle, node(3, 'Save', {}, ['in'])],
      [
        [1, 2],
        [2, 3]
      ]
    )

  it.each([
    ['a reroute', node(2, 'Reroute', {}, [''])],
    ['a bypassed node', { ...node(2, 'Blur', {}, ['in']), mode: 4 }]
  ])('passes %s, whether or not the next node ran', (_, middle) => {
    for (const sent of [{}, { 3: { in: ['1', 0] } }]) {
      expect(outputBehind(chain(middle), sent, socket(' 2 out out'))).toEqual([
        '1',
        0
      ])
    }
  })

  it('stops at a muted node', () => {
    const muted = chain({ ...node(2, 'Blur', {}, ['in']), mode: 2 })
    expect(outputBehind(muted, {}, socket(' 3 in in'))).toBeUndefined()
  })

  it('takes the links that a pack made from what was sent', () => {
    const workflow = graph(
      [node(1, 'Load'), node(2, 'GetNode'), node(3, 'Save', {}, ['in', 'vae'])],
      [[2, 3]]
    )
    const sent = { 3: { in: ['1', 0], vae: ['1', 2] } }
    expect(outputBehind(workflow, sent, socket(' 2 out out'))).toEqual(['1', 0])
    expect(outputBehind(workflow, sent, socket(' 3 in vae'))).toEqual(['1', 2])
  })
})
