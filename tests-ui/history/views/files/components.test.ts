// @vitest-environment happy-dom
import './mockPage'

import { DOMWrapper, flushPromises } from '@vue/test-utils'
import { beforeEach, describe, expect, it, vi } from 'vitest'

import { applyToCanvas } from '@/history/views/compare/applyToCanvas'
import { moveIn, receiveDrop } from '@/history/views/files/actions'
import FileDialogs from '@/history/views/files/FileDialogs.vue'
import FileDropZone from '@/history/views/files/FileDropZone.vue'
import { Cancelled, useFilesStore } from '@/history/views/files/filesStore'
import ImportOffer from '@/history/views/files/ImportOffer.vue'
import { proposeValues } from '@/history/views/files/proposeValues'
import { offerAnswered } from '@/history/views/files/settings'
import { countSnapshots } from '@/history/views/files/snapshotManagerData'

import { mountInPage } from '../../../support/mount'
import { page } from './mockPage'

vi.mock('@/history/views/compare/applyToCanvas', () => ({
  applyToCanvas: vi.fn()
}))
vi.mock('@/history/views/files/snapshotManagerData', () => ({
  countSnapshots: vi.fn()
}))
vi.mock('@/history/views/files/actions', async (original) => ({
  ...(await original()),
  moveIn: vi.fn(),
  receiveDrop: vi.fn()
}))

const body = new DOMWrapper(document.body)
const button = (label: string) =>
  body.findAll('button').find((it) => it.text().startsWith(label))

async function click(label: string) {
  await button(label).trigger('click')
  await flushPromises()
}

beforeEach(() => void vi.resetAllMocks())

describe('the drop zone', () => {
  const dataTransfer = { types: ['Files'] }

  function mountZone() {
    const reachedHost = vi.fn()
    const zone = mountInPage(FileDropZone, {
      props: { historyId: 'h' },
      slots: { default: '<p>Versions</p>' }
    })
    zone.element.parentElement.addEventListener('drop', reachedHost)
    return { zone, reachedHost }
  }

  it('takes a file, and keeps it from the canvas', async () => {
    const { zone, reachedHost } = mountZone()
    await zone.trigger('dragover', { dataTransfer })
    expect(zone.text()).toContain('Drop an image')
    await zone.trigger('drop', { dataTransfer })
    expect(zone.text()).toBe('Versions')
    expect(receiveDrop).toHaveBeenCalledExactlyOnceWith(dataTransfer, 'h')
    expect(reachedHost).not.toHaveBeenCalled()
  })

  it('leaves other drags alone', async () => {
    const { zone, reachedHost } = mountZone()
    const text = { dataTransfer: { types: ['text/plain'] } }
    await zone.trigger('dragover', text)
    expect(zone.text()).toBe('Versions')
    await zone.trigger('drop', text)
    expect(receiveDrop).not.toHaveBeenCalled()
    expect(reachedHost).toHaveBeenCalledOnce()
  })

  it('keeps its cover until the drag has left all of it', async () => {
    const { zone } = mountZone()
    await zone.trigger('dragenter', { dataTransfer })
    await zone.trigger('dragleave', { relatedTarget: zone.get('p').element })
    expect(zone.text()).toContain('Drop an image')
    await zone.trigger('dragleave', { relatedTarget: document.body })
    expect(zone.text()).toBe('Versions')
  })
})

describe('the dialogs', () => {
  const choices = ['Leave out', 'Keep'].map((label) => ({
    id: label,
    label,
    icon: '',
    hint: ''
  }))

  it("show a job's progress, make way for its question, and cancel it", async () => {
    mountInPage(FileDialogs)
    const files = useFilesStore()
    let answer: string
    const ended = files
      .run(async (job) => {
        answer = await files.ask({ title: 'Secrets', message: '', choices })
        job.begin('exporting', 2000)
        await new Promise((resolve) => (job.signal.onabort = resolve))
        await job.advance()
      })
      .catch((error) => error)
    await flushPromises()
    expect(body.find('progress').exists()).toBe(false)

    await click('Keep')
    expect(answer).toBe('Keep')
    expect(body.text()).toMatch(/Exporting versions….*0 of 2,000/)

    await click('Cancel')
    expect(await ended).toBeInstanceOf(Cancelled)
    await flushPromises()
    expect(body.text()).toBe('')
  })

  it('cancel a question that is closed', async () => {
    mountInPage(FileDialogs)
    const ended = useFilesStore()
      .ask({ title: 'Secrets', message: '', choices })
      .catch((error) => error)
    await flushPromises()
    await body.get('[aria-label="Close"]').trigger('click')
    expect(await ended).toBeInstanceOf(Cancelled)
  })
})

describe('taking values', () => {
  const workflowOf = (values: unknown[], ...others) => ({
    workflow: {
      nodes: [{ id: 1, type: 'Sampler', widgets_values: values }, ...others]
    },
    widgetNames: { 1: ['seed', 'steps'] }
  })

  async function offer(...file: Parameters<typeof workflowOf>) {
    mountInPage(FileDialogs)
    const proposal = proposeValues(workflowOf(...file), workflowOf([1, 20]))
    useFilesStore().valueOffer = {
      ...proposal,
      fileName: 'a.png',
      tab: page.tab
    }
    await flushPromises()
  }

  it('applies only the chosen values, and closes', async () => {
    vi.mocked(applyToCanvas).mockResolvedValue(true)
    await offer([2, 30])
    await body.get('input[type="checkbox"]').setValue(false)
    await click('Apply 1 value')
    expect(vi.mocked(applyToCanvas).mock.lastCall[0]).toMatchObject([
      { field: 'steps', after: 30 }
    ])
    expect(body.text()).toBe('')
  })

  it('stays open if they could not be applied', async () => {
    vi.mocked(applyToCanvas).mockResolvedValue(false)
    await offer([2, 30])
    await click('Apply 2 values')
    expect(button('Apply 2 values').element.disabled).toBe(false)
  })

  it('applies nothing to another tab', async () => {
    vi.spyOn(console, 'error').mockImplementationOnce(() => {})
    await offer([2, 30])
    page.tab = { path: 'Other.json' }
    await click('Apply 2 values')
    expect(applyToCanvas).not.toHaveBeenCalled()
    expect(page.toasts).toEqual([
      expect.stringContaining('Another workflow is open now.')
    ])
  })

  it('warns of rounding only while such a value is chosen', async () => {
    await offer([2n ** 64n - 1n, 30])
    expect(body.text()).toContain('will be rounded')
    await click('Select none')
    expect(body.text()).not.toContain('will be rounded')
    expect(button('Apply').element.disabled).toBe(true)
    await click('Select all')
    expect(body.text()).toContain('will be rounded')
  })

  it('says that nothing differs, and lists unmatched nodes as text', async () => {
    await offer([1, 20], {
      id: 2,
      type: 'Other',
      title: '<b>Extra</b>',
      widgets_values: [1]
    })
    expect(body.text()).toMatch(
      /No values to take.*<b>Extra<\/b>\s*No such node/
    )
  })
})

describe('the offer to move in', () => {
  const answered = (value: boolean) => offerAnswered.describe().onChange(value)

  async function mountOffer(count: number) {
    vi.mocked(countSnapshots).mockResolvedValue(count)
    mountInPage(ImportOffer)
    await flushPromises()
  }

  beforeEach(() => void answered(false))

  it('is not made without snapshots', async () => {
    await mountOffer(0)
    expect(body.text()).toBe('')
  })

  it('starts the import, and hides while it runs', async () => {
    await mountOffer(4)
    expect(body.text()).toContain('has 4 snapshots')
    await click('Import')
    expect(moveIn).toHaveBeenCalledOnce()
    useFilesStore().progress = { stage: 'reading', done: 0, total: 0 }
    await flushPromises()
    expect(body.text()).toBe('')
  })

  it('goes away for good once declined', async () => {
    vi.spyOn(offerAnswered, 'set').mockImplementationOnce(async (it) =>
      answered(it)
    )
    await mountOffer(4)
    await click('Not now')
    expect(body.text()).toBe('')
    expect(countSnapshots).toHaveBeenCalledOnce()
  })
})
