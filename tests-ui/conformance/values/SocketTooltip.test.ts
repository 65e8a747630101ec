// @vitest-environment happy-dom
import { createHost } from '../fakeHost'

import { beforeEach, expect, it, onTestFinished, vi } from 'vitest'

import { portsKey } from '@/conformance/ports'
import { hoverSetting } from '@/conformance/settings'
import SocketTooltip from '@/conformance/values/SocketTooltip.vue'
import { useSocketValuesStore } from '@/conformance/values/socketValuesStore'

import { mountInPage } from '../../support/mount'
import { images } from './described'

vi.mock('@/host/canvas/liveSockets', () => ({ socketUnder: () => ({}) }))

const values = { descriptions: [images(2)], time: 1, changed: 'nothing' }
const isShown = () => document.body.textContent.includes('2 images')

async function send(type: string, options = {}) {
  dispatchEvent(new PointerEvent(type, options))
  await vi.runAllTimersAsync()
}

beforeEach(() => {
  createHost()
  hoverSetting.describe().onChange(true)
  mountInPage(SocketTooltip, { global: { provide: { [portsKey]: {} } } })
  vi.mocked(useSocketValuesStore().lookUp).mockResolvedValue(values)
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
})

it('shows while the pointer rests, and not during a drag', async () => {
  await send('pointermove')
  expect(isShown()).toBe(true)
  await send('pointerdown')
  expect(isShown()).toBe(false)
  await send('pointermove', { buttons: 1 })
  expect(isShown()).toBe(false)
})

it('drops an answer that comes after the user has moved on', async () => {
  let answer
  const late = new Promise((resolve) => (answer = resolve))
  vi.mocked(useSocketValuesStore().lookUp).mockReturnValue(late)
  await send('pointermove')
  await send('wheel')
  answer(values)
  await vi.runAllTimersAsync()
  expect(isShown()).toBe(false)
})

it('looks nothing up once the setting is off', async () => {
  hoverSetting.describe().onChange(false)
  await send('pointermove')
  expect(isShown()).toBe(false)
  expect(useSocketValuesStore().lookUp).not.toHaveBeenCalled()
})
