// @vitest-environment happy-dom
import { createHost } from './fakeHost'

import { expect, it, onTestFinished, vi } from 'vitest'

import { bugReport } from '@/conformance/bugReport'
import { useConformanceStore } from '@/conformance/conformanceStore'
import FindingDetails from '@/conformance/FindingDetails.vue'
import { portsKey } from '@/conformance/ports'
import { locale } from '@/ui/i18n'

import { mountInPage } from '../support/mount'
import { finding, report } from './findings'

const misfit = finding('1', {
  rule: 'fit.controlnet',
  params: { family: 'SD1.5', model: 'SDXL', has: '768', takes: '2048' },
  expected: 'width 2048',
  received: 'width 768',
  message: 'The file is <b>mine.pth. The other side is theirs.ckpt.',
  file: '<b>mine.pth',
  against: '5',
  against_type: 'Loader',
  against_file: 'theirs.ckpt'
})

it('has words before numbers, both files, and a way to the other side', async () => {
  const host = createHost()
  const goToNode = vi.fn()
  const details = mountInPage(FindingDetails, {
    props: { finding: misfit, isMuted: false },
    global: { provide: { [portsKey]: { goToNode } } }
  })
  await useConformanceStore().start()
  await host.run(report([misfit]))
  expect(details.text()).toMatch(
    /is for SD1.5, and the model is SDXL.*768.*2048.*<b>mine.pth.*Loader.*theirs.ckpt/
  )

  await details.get('[title="Go to Loader"]').trigger('click')
  expect(goToNode).toHaveBeenCalledWith(
    expect.objectContaining({ executionId: '5' })
  )

  onTestFinished(() => void (locale.value = 'en'))
  locale.value = 'zh'
  await expect.poll(() => details.text()).toContain('而模型是 SDXL')
})

it('brings no file into the bug report', () => {
  const versions = { backtrail: '1', comfyui: '2', python: '3', torch: '4' }
  const copied = bugReport(
    { finding: { ...misfit, params: { file: 'mine.pth' } } },
    { ...versions, frontend: '5' }
  )
  expect(copied).toContain('width 768')
  expect(copied).not.toMatch(/mine|theirs/)
})
