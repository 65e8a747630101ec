// @vitest-environment happy-dom
import { createHost } from '../fakeHost'

import { DOMWrapper, flushPromises } from '@vue/test-utils'
import { describe, expect, it, onTestFinished, vi } from 'vitest'

import { codeOfFailure } from '@/conformance'
import { useConformanceStore } from '@/conformance/conformanceStore'
import FailureNotice from '@/conformance/failure/FailureNotice.vue'
import { portsKey } from '@/conformance/ports'
import TypesTab from '@/conformance/TypesTab.vue'
import { copyText } from '@/ui/clipboard'
import { locale } from '@/ui/i18n'

import { mountInPage } from '../../support/mount'
import { finding, report, runChanges } from '../findings'
import { images } from '../values/described'

vi.mock('@/ui/clipboard', () => ({ copyText: vi.fn() }))

const body = () => new DOMWrapper(document.body)
const text = () => body().text()

const failed = (failure = {}) =>
  report([], {
    status: 'error',
    failure: { node_id: '1', node_type: 'Type1', causes: [], ...failure }
  })
const raisedIn = (pack: string, in_workflow = true) => ({
  raised_in: { pack, in_workflow }
})
const frame = (pack, library = null) => ({
  pack,
  package: library,
  file: 'a.py',
  line: 7,
  function: 'f'
})
const updated = { icon: '', text: 'The pack P was updated', detail: '1 → 2' }

async function open(component, changes?: object) {
  const host = createHost()
  const ports = {
    valuesToCompare: async () => undefined,
    changesSinceGoodRun: async () => changes && runChanges(changes)
  }
  mountInPage(component, { global: { provide: { [portsKey]: ports } } })
  const store = useConformanceStore()
  await store.start()
  return {
    ...host,
    store,
    async fail(failure = {}) {
      await host.run(failed(failure))
      await host.send('ended', { promptId: 'run' })
    },
    refuse: (refusal, prompt = {}) =>
      host.send('refused', { promptId: 'no', tab: host.tab, prompt, refusal }),
    /** The server restarts during a run that has a finding. */
    async die() {
      await host.run(report([finding('1')], { status: 'running' }))
      host.server.reports = [failed({ kind: 'died' })]
      await store.refresh()
      await flushPromises()
    }
  }
}

describe('the tab', () => {
  it.each([
    [raisedIn('P'), 'raised in the pack P.'],
    [raisedIn('P', false), 'the pack P, though this workflow uses none'],
    [raisedIn('ComfyUI'), "raised in ComfyUI's own code."]
  ])('says whose code raised: %j', async (failure, line) => {
    await (await open(TypesTab)).fail(failure)
    expect(text()).toContain(line)
    expect(text().includes('No fault was found')).toBe(
      failure.raised_in.in_workflow
    )
  })

  it('blames no pack for running out of memory', async () => {
    const { fail } = await open(TypesTab)
    await fail({ ...raisedIn('P', false), out_of_memory: true })
    expect(text()).not.toContain('raised')
  })

  it('shows the likeliest changes without a click', async () => {
    const changes = {
      workflowNote: 'Unchanged.',
      likeliest: [updated],
      more: 3
    }
    await (await open(TypesTab, changes)).fail()
    expect(text()).toMatch(
      /Unchanged.*P was updated\s*1 → 2.*and 3 more changes/s
    )
  })

  it("words the changes again in the host's new language", async () => {
    const changes = { workflowNote: 'Unchanged.' }
    await (await open(TypesTab, changes)).fail()
    onTestFinished(() => void (locale.value = 'en'))
    changes.workflowNote = '没有变化。'
    locale.value = 'zh'
    await expect.poll(text).toContain('没有变化。')
  })

  it('shows a refusal as the latest run, even after one from a later clock', async () => {
    const { run, refuse } = await open(TypesTab, { likeliest: [updated] })
    await run(report([], { started: Date.now() + 1e9 }))
    await refuse({ nodeId: '1', reason: 'Value not in list' })
    expect(text()).toMatch(
      /because of <b>Maker.\s*Value not in list.*P was updated/s
    )
    expect(text()).not.toContain('No fault was found')
  })

  it('lists what is connected to a refused node, and no widget', async () => {
    const inputs = { image: ['1', 0], text: 'private' }
    const refusal = { nodeId: '2', nodeType: 'Type2', reason: 'No' }
    await (await open(TypesTab)).refuse(refusal, { 2: { inputs } })
    expect(text()).toMatch(/connected to Type2\s*image\s+from <b>Maker #1/)
    expect(text()).not.toContain('private')
  })

  it('offers no node for a refusal that names none', async () => {
    await (await open(TypesTab)).refuse({ reason: 'Prompt has no outputs' })
    expect(text()).toMatch(/refused the run.\s*Prompt has no outputs/)
    expect(text()).not.toContain('Go to the failed node')
  })

  it('names the node at which the server died, and keeps the findings until then', async () => {
    await (await open(TypesTab)).die()
    expect(text()).toContain('The server stopped while <b>Maker was running.')
    expect(text()).toContain('The image has no batch axis.')
  })
})

describe('the notice', () => {
  it.each([
    [raisedIn('P', false), undefined, 'the pack P, though'],
    [{}, true, 'Since the last good run: The pack P was updated (1 → 2).']
  ])('names a cause: %j', async (failure, touched, line) => {
    const likeliest = [{ ...updated, touched }]
    await (await open(FailureNotice, { likeliest })).fail(failure)
    expect(text()).toContain(line)
  })

  it('says nothing of a change that the failure does not touch', async () => {
    await (
      await open(FailureNotice, { likeliest: [updated] })
    ).fail(raisedIn('P'))
    expect(text()).toBe('')
  })

  it('tells of a server that died', async () => {
    await (await open(FailureNotice)).die()
    expect(text()).toContain('The server stopped while')
  })
})

it('History is given the code that a failure went through, innermost first', async () => {
  const frames = [
    frame('ComfyUI'),
    frame('P'),
    frame(null),
    frame(null, 'torch'),
    frame(null, 'torch')
  ]
  await (await open(TypesTab)).fail({ ...raisedIn('P'), frames })
  expect(await codeOfFailure('run')).toEqual({
    raisedIn: 'P',
    touched: ['torch', 'P', 'ComfyUI']
  })
})

describe('the bug report', () => {
  async function copy() {
    await body().find('[aria-label="Copy a bug report"]').trigger('click')
    await flushPromises()
    return copyText.mock.lastCall[0]
  }

  it('has the frames, the inputs and the changes, but no title or file name', async () => {
    const file = { folder: 'loras', name: 'private.safetensors', size: 5 }
    const { fail } = await open(TypesTab, {
      workflow: 'changed',
      likeliest: [{ icon: '', text: 'Maker: text private → secret' }],
      environment: [
        { kind: 'pack', name: 'P', event: 'updated', before: '1', after: '2' },
        {
          kind: 'file',
          name: file.name,
          event: 'changed',
          before: file,
          after: { ...file, size: 6 }
        },
        { kind: 'flag', name: '--cpu', event: 'added', after: '' }
      ]
    })
    await fail({
      ...raisedIn('P', false),
      error_type: 'KeyError',
      frames: [frame('P'), frame(null, 'torch')],
      inputs: [{ name: 'in', node_id: '0', ...images(8), text: '8 images' }]
    })
    expect(await copy()).toBe(`### \`Type1\` fails with \`KeyError\`

- **Raised in:** \`P\`, which has no node in the workflow
- **ComfyUI:** 2, frontend unknown
- **Python:** 3, PyTorch 4
- **Found by:** Backtrail 1

#### Inputs of the failed node

- \`in\`: \`8 images\`

#### Traceback, innermost last, without wrappers

- \`P: a.py:7 in f\`
- \`torch: a.py:7 in f\`

#### Since the last good run

- Workflow: edited
- pack \`P\`: updated, \`1\` → \`2\`
- A file in \`loras\`: changed, 5 → 6 bytes
- flag \`--cpu\`: added
`)
  })

  it("leaves out a refusal's reason, which quotes the value", async () => {
    const { refuse } = await open(TypesTab)
    await refuse({
      nodeId: '1',
      nodeType: 'Type1',
      reason: "'private' not in []"
    })
    expect(await copy()).toMatch(/^### The server refuses `Type1`/)
    expect(await copy()).not.toContain('private')
  })
})
