// @vitest-environment happy-dom
import { createHost } from '../fakeHost'

import { flushPromises } from '@vue/test-utils'
import { expect, it, vi } from 'vitest'

import { useConformanceStore } from '@/conformance/conformanceStore'
import { portsKey } from '@/conformance/ports'
import NodeValuesDialog from '@/conformance/values/NodeValuesDialog.vue'
import { showValues } from '@/conformance/views'

import { mountInPage } from '../../support/mount'
import {
  named,
  nodeIn,
  setValue,
  textToImage
} from '../../workflow/support/build'
import { report } from '../findings'
import { images } from './described'

const canvas = vi.hoisted(() => ({}))

vi.mock('@/host/canvas/liveGraph', () => ({
  readLiveGraph: () => named(canvas.workflow)
}))
vi.mock('@/host/canvas/liveSockets', () => ({
  selectedNodeId: () => undefined,
  readSockets: (node) => ({
    title: 'Sampler',
    sockets: [
      { node, side: 'input', name: 'model', label: 'Model', index: 0 },
      { node, side: 'output', name: 'out', label: 'Out', index: 0 }
    ]
  })
}))

const valuesText = (values) =>
  JSON.stringify({ values, links: { 3: { model: ['2', 0] } } })

const stored = (values) => ({
  promptId: crypto.randomUUID(),
  time: Date.now(),
  isLast: true,
  readValues: async () => valuesText(values),
  readWorkflow: async () => named(textToImage())
})

async function open(...runs) {
  const host = createHost()
  canvas.workflow = textToImage()
  const ports = {
    openInstances: async () => [],
    runsWithValues: async () => runs
  }
  mountInPage(NodeValuesDialog, { global: { provide: { [portsKey]: ports } } })
  await useConformanceStore().start()
  return host
}

async function shown() {
  showValues('3')
  await flushPromises()
  return document.body.textContent
}

it('lists the sockets of a node, also those that the run did not reach', async () => {
  await open(stored({ 2: [images(2)] }))
  expect(await shown()).toMatch(
    /Last run, Today.*Inputs\s*Model2 images, 24×16.*Outputs\s*Outno value/s
  )
})

it('goes back to the latest run that reached the node', async () => {
  await open(stored({ 1: [images(1)] }), stored({ 3: [images(3)] }))
  expect(await shown()).toMatch(/An earlier run.*Out3 images/s)
})

it('calls a run earlier if a later one has no values', async () => {
  await open({ ...stored({ 3: [images(3)] }), isLast: false })
  expect(await shown()).toContain('An earlier run')
})

it.each([
  ['a move', (it) => (it.pos = [5, 5]), undefined],
  ['a title', (it) => (it.title = 'Mine'), undefined],
  ['a seed', (it) => setValue(it, 'seed', 2), 'Only seeds have changed since.'],
  ['a value', (it) => setValue(it, 'cfg', 2), 'The graph has changed since.']
])('says what has changed after %s', async (_, edit, said) => {
  await open(stored({ 3: [images(1)] }))
  edit(nodeIn(canvas.workflow, 3))
  expect((await shown()).match(/(Only|The graph).*since\./)?.[0]).toBe(said)
})

it('asks the server for a run that History has not stored', async () => {
  const { run, api, tab } = await open(stored({ 3: [images(1)] }))
  tab.state = textToImage()
  await run(report([]))
  api.fetchApi.mockResolvedValue(new Response(valuesText({ 3: [images(5)] })))
  await shown()
  await expect
    .poll(() => document.body.textContent)
    .toMatch(/Last run.*Out5 images/s)
  expect(api.fetchApi).toHaveBeenLastCalledWith(
    '/backtrail/values/run',
    undefined
  )
})

it('says what to do without a run or a selected node', async () => {
  await open()
  expect(await shown()).toContain('Nothing has gone through this node yet')
  expect(() => showValues()).toThrow('Select a node first.')
})

it('says why the values could not be read', async () => {
  await open({ readValues: () => Promise.reject(new Error('Closed')) })
  expect(await shown()).toMatch(/could not be loaded\s*Closed/)
})
