// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest'

import ChangeList from '@/history/views/compare/ChangeList.vue'
import { valueChange } from '@/workflow/change'
import { nodeKey } from '@/workflow/graph/walk'

import { mountInPage } from '../../../support/mount'

vi.mock('@/host/canvas/nodeTitles', () => ({ displayTitle: (title) => title }))

const change = (node: number, more = {}) => ({
  ...valueChange({
    graph: null,
    node: String(node),
    nodeType: 'KSampler',
    title: `Node ${node}`,
    field: 'cfg',
    before: 7,
    after: 8
  }),
  ...more
})

const many = (count: number) =>
  Array.from({ length: count }, (_, node) => change(node))

function show(props: object) {
  const list = mountInPage(ChangeList, { props })
  const texts = (selector: string) =>
    list.findAll(selector).map((it) => it.text())
  return { list, texts, count: () => list.findAll('.bt-change').length }
}

test('what feeds the fault comes first, the nearest at the top', () => {
  const upstream = [nodeKey(null, '2'), nodeKey(null, '1')]
  const { texts } = show({ changes: many(3), upstream })
  expect(texts('h3, strong')).toEqual([
    'Upstream of the fault (2)',
    'Node 2',
    'Node 1',
    'Other changes (1)',
    'Node 0'
  ])
})

test('layout is folded beside other changes, until one of it is picked', async () => {
  const moved = change(2, { layout: true })
  expect(show({ changes: [moved] }).count()).toBe(1)
  const { list, count } = show({ changes: [moved, change(1)] })
  expect(count()).toBe(1)
  await list.setProps({ current: moved.id })
  expect(count()).toBe(2)
  await list.get('[aria-expanded=true]').trigger('click')
  expect(count()).toBe(1)
})

test('a long list grows on request, and to a change that is picked', async () => {
  const changes = many(310)
  const { list, count } = show({ changes })
  expect(list.get('.bt-changes-more').text()).toBe('Show more (160 left)')
  await list.get('.bt-changes-more').trigger('click')
  expect(count()).toBe(300)
  await list.setProps({ current: changes[300].id })
  expect(list.findAll('[aria-current=true]')).toHaveLength(1)
})

test('a tick takes along what the change needs, and an untick drops what needs it', async () => {
  const needed = change(1)
  const changes = [needed, change(2, { requires: [needed.id] }), change(3)]
  const { list } = show({ changes, chosen: new Set() })
  const boxes = list.findAll('input[type=checkbox]')
  const ticked = () => boxes.map((it) => it.element.checked)
  expect(list.text()).toContain('Takes 1 other change along')
  await boxes[1].setValue(true)
  expect(ticked()).toEqual([true, true, false])
  await boxes[0].setValue(false)
  expect(ticked()).toEqual([false, false, false])
  expect(show({ changes }).list.find('input').exists()).toBe(false)
})
