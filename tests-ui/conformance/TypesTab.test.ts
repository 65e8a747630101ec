// @vitest-environment happy-dom
import { createHost } from './fakeHost'

import { DOMWrapper, flushPromises } from '@vue/test-utils'
import { describe, expect, it, onTestFinished, vi } from 'vitest'

import { useConformanceStore } from '@/conformance/conformanceStore'
import { portsKey } from '@/conformance/ports'
import { modeSetting } from '@/conformance/settings'
import TypesTab from '@/conformance/TypesTab.vue'
import { locale } from '@/ui/i18n'

import * as tabs from '../support/fakeWorkflows'
import { mountInPage } from '../support/mount'
import { finding, report, runChanges } from './findings'

const fault = finding('1', { repaired_by: 'image' })
const failedAt = (node_id: string, findings, more = {}) =>
  report(findings, {
    status: 'error',
    failure: {
      node_id,
      node_type: `Type${node_id}`,
      causes: [...findings.keys()]
    },
    ...more
  })

const body = () => new DOMWrapper(document.body)
const text = () => body().text()
const control = (label: string) =>
  body()
    .findAll('button, [role="menuitem"] a')
    .find((it) => (it.attributes('aria-label') ?? it.text()).startsWith(label))

async function click(label: string) {
  await control(label)!.trigger('click')
  await flushPromises()
}

async function open(host = createHost()) {
  const ports = {
    goToNode: vi.fn(),
    valuesToCompare: async () => undefined,
    changesSinceGoodRun: vi.fn(async () => undefined),
    compareWithLastGoodRun: vi.fn()
  }
  mountInPage(TypesTab, { global: { provide: { [portsKey]: ports } } })
  await useConformanceStore().start()
  await flushPromises()
  return { ...host, ports }
}

it('says when the Python side is unreachable, missing or unsupported', async () => {
  const host = createHost()
  host.api.fetchApi.mockRejectedValueOnce(new Error('Offline'))
  const { server } = await open(host)
  expect(text()).toMatch(/The findings could not be loaded.*Offline/)

  server.code = 404
  await click('Try again')
  await expect.poll(text).toContain("Backtrail's Python side is not running")

  server.code = 200
  server.status.unsupported = 'it has no execute'
  await click('Try again')
  await expect.poll(text).toContain('it has no execute')

  server.status.unsupported = null
  await click('Try again')
  await expect.poll(text).toContain('No run yet')
})

it('says that checking is off, and turns it on', async () => {
  await open()
  await modeSetting.set('off')
  await expect.poll(text).toContain('Checking is off.')
  await click('Turn on')
  expect(modeSetting.value).toBe('report')
})

it("warns of an unknown mode in the server's environment", async () => {
  const host = createHost()
  host.server.status.problem = 'Unknown mode'
  await open(host)
  expect(text()).toContain('is not a known mode')
})

it.each([
  ['Nothing found so far.', report([], { status: 'running' })],
  ['No faults found', report([finding('1', { severity: 'note' })])],
  ['Checking was off for this run.', report([], { mode: 'off' })],
  ['Checking was off for this run.', failedAt('2', [], { mode: 'off' })],
  ['No fault was found upstream of it.', failedAt('2', [])],
  ['The run failed at Type2.', failedAt('2', [fault], { mode: 'error' })],
  [
    'Backtrail stopped the run at <b>Maker.',
    failedAt('1', [fault], { mode: 'error' })
  ]
])('says "%s"', async (expected, shown) => {
  await (await open()).run(shown)
  expect(text()).toContain(expected)
})

it("follows the host's language", async () => {
  await (await open()).run(report([fault]))
  onTestFinished(() => void (locale.value = 'en'))
  locale.value = 'zh'
  await expect.poll(text).toContain('图像缺少批次维度。')
  expect(text()).not.toContain('batch')
})

it('offers what changed once History knows of a good run, and names the cause to it', async () => {
  const { run, send, ports } = await open()
  await run(failedAt('2', [fault]))
  expect(control('What changed')).toBeUndefined()

  ports.changesSinceGoodRun.mockResolvedValue(runChanges())
  await send('ended', { promptId: 'run' })
  await click('What changed')
  expect(ports.compareWithLastGoodRun).toHaveBeenCalledWith('run', '1')
})

it('mutes a rule from its menu, and unmutes it from the foot of the tab', async () => {
  await (await open()).run(report([fault]))
  await click('Actions for this finding')
  await click('Mute this rule')
  expect(text()).toContain('Findings of muted rules are hidden.')
  await click('Unmute image.no_batch')
  expect(text()).toContain('The image has no batch axis.')
})

it('lists the notes only when asked', async () => {
  const note = finding('1', { severity: 'note', rule: 'mask.no_batch' })
  await (await open()).run(report([note]))
  expect(text()).toContain('1 note')
  expect(text()).not.toContain('The mask has no batch axis.')

  const notes = body().get('details')
  notes.element.open = true
  await notes.trigger('toggle')
  expect(text()).toContain('The mask has no batch axis.')
  expect(control('Convert')).toBeUndefined()
})

describe('the offer to convert', () => {
  it('for the type of the failed node leaves the mode, and can be withdrawn', async () => {
    const { run, queueRun, extraData } = await open()
    const rule = 'mask.no_batch'
    const note = finding('1', { severity: 'note', rule, convert_for: 'Type2' })
    await run(failedAt('2', [note]))
    queueRun.mockImplementation(extraData)
    await click('Convert for Type2 and run again')
    expect(queueRun).toHaveReturnedWith({
      muted: [],
      convert: [{ node_type: 'Type2', rule }]
    })

    expect(text()).toContain('1 requested conversion')
    await click('Stop converting mask.no_batch for Type2')
    expect(extraData().convert).toEqual([])
  })

  it.each([
    ['report', 'image'],
    ['all', 'all']
  ])(
    'in mode %s runs the workflow that ran, in mode %s',
    async (before, after) => {
      const { run, tab, queueRun } = await open()
      await modeSetting.set(before)
      await run(failedAt('2', [fault]))
      await tabs.switchToWorkflow(tabs.addTab('other', {}))
      queueRun.mockImplementation(() => [
        modeSetting.value,
        tabs.activeWorkflow()
      ])
      await click('Convert images and run again')
      expect(queueRun).toHaveReturnedWith([after, tab])
    }
  )

  it('runs nothing if that workflow is gone', async () => {
    const { run, queueRun, toasts } = await open()
    const draft = tabs.addTab('draft', { id: 'a' }, { isSaved: false })
    await run(report([fault]), draft)
    tabs.closeTab(draft)
    await click('Convert images and run again')
    expect(queueRun).not.toHaveBeenCalled()
    expect(toasts).toEqual([
      expect.stringContaining('That workflow is not open')
    ])
  })

  it('is not made for a converted value', async () => {
    await (await open()).run(report([{ ...fault, converted: true }]))
    expect(text()).toContain('Error · converted')
    expect(control('Convert')).toBeUndefined()
  })
})
