// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest'

import StorageNotice, {
  noticesInPanels
} from '@/history/views/notices/StorageNotice.vue'

import { mountInPage } from '../../../support/mount'

const storage = vi.hoisted(() => ({}))

vi.mock('@/history/client/storageStore', () => ({
  useStorageStore: () => storage
}))

function show(status: object, { isInstallUnknown = false, ...props } = {}) {
  Object.assign(storage, { status, isInstallUnknown })
  return mountInPage(StorageNotice, { props })
}

const refused = (request: string) => ({
  server: 'refused',
  refusal: { request, status: 403 }
})

test.each([
  [{ server: 'current' }, 'saved on the server', 'warning'],
  [{ server: 'behind' }, 'saved on the server', 'warning'],
  [refused('remove'), 'saved on the server', 'warning'],
  [refused('write'), 'not being saved', 'error'],
  [{ server: 'off' }, 'not being saved', 'error'],
  [{ server: 'unreachable' }, 'not being saved', 'error'],
  [{ server: 'otherInstall' }, 'not being saved', 'error'],
  [{ server: 'off', fault: 'worker' }, 'set aside', 'warning']
])('a fault with %j says what is saved', (status, text, severity) => {
  const notice = show({ fault: 'quota', ...status })
  expect(notice.text()).toContain(text)
  expect(notice.classes()).toContain(`bt-notice-${severity}`)
})

test('an unknown and a swapped install each ask for a reload', () => {
  const status = { server: 'otherInstall' }
  expect(show(status).text()).toMatch(/another ComfyUI answers.*Reload$/)
  expect(show(status, { isInstallUnknown: true }).text()).toMatch(
    /did not say which install.*Reload$/
  )
})

test('a newer server copy is told in the panel only, and a server that is away not at all', () => {
  expect(show({ server: 'newer' }).text()).toContain('a newer Backtrail')
  expect(show({ server: 'newer' }, { floating: true }).text()).toBe('')
  expect(show({ server: 'unreachable' }).text()).toBe('')
})

test('only notices in panels are counted, for as long as they are there', () => {
  show({ server: 'current' }, { floating: true })
  const inPanel = show({ server: 'current' })
  expect(noticesInPanels.value).toBe(1)
  inPanel.unmount()
  expect(noticesInPanels.value).toBe(0)
})
