import { expect, test, vi } from 'vitest'

import { createSupportCheck } from '@/host/extension/support'

const host = vi.hoisted(() => ({
  version: '',
  toast: { add: vi.fn() },
  setting: { set: vi.fn() }
}))
vi.mock('@/host/internals', () => ({ extensionManager: () => host }))
vi.mock('@/host/server/client', () => ({ frontendVersion: () => host.version }))
vi.mock('@/host/extension/startUp', () => ({ whenHostHasStarted: () => {} }))

/** Starts on this frontend, and returns the toasts' details. */
async function startOn(version, told = '') {
  const { settings, start } = createSupportCheck()
  settings[0].describe().onChange(told)
  host.version = version
  host.toast.add.mockClear()
  await start()
  return host.toast.add.mock.calls.map(([{ detail }]) => detail)
}

test.each(['1.41.0', '1.62.3', '1.100.1', '2.0.0', undefined])(
  'frontend %s gets no notice',
  async (version) => expect(await startOn(version)).toEqual([])
)

test('an older frontend is named once, and another one again', async () => {
  expect(await startOn('1.9.18')).toEqual([expect.stringContaining('1.9.18')])
  const [, told] = host.setting.set.mock.lastCall
  expect(await startOn('1.9.18', told)).toEqual([])
  expect(await startOn('1.40.2', told)).toHaveLength(1)
})
