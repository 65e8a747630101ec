// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest'

import StorageFooter from '@/history/views/tab/StorageFooter.vue'

import { mountInPage } from '../../../support/mount'

const snapshots = vi.hoisted(() => ({ status: {}, retryServerCopy: vi.fn() }))

vi.mock('@/history/snapshotStore', () => ({
  useSnapshotStore: () => snapshots
}))
vi.mock('@/history/views/tab/historyTabStore', () => ({
  useHistoryTabStore: () => ({})
}))

function footerWith(status: object) {
  snapshots.status = status
  return mountInPage(StorageFooter, { props: { versions: 3 } })
}

const refused = (request: string, status: number) => ({
  server: 'refused',
  refusal: { request, status }
})

test.each([
  [refused('list', 401), /refused \(401\).*Sign in/],
  [refused('list', 404), /refused \(404\).*Restart ComfyUI/],
  [refused('remove', 500), /refused \(500\).*new versions still arrive/],
  [refused('write', 403), /refused \(403\).*Allow GET and POST/],
  [refused('write', 400), /refused \(400\).*disk has room/],
  [{ server: 'tooLarge', tooLarge: 2 }, /Too large.*2 versions.*upload limit/]
])('%j is named, with what to do', async (status, text) => {
  const footer = footerWith(status)
  expect(footer.text()).toMatch(text)
  snapshots.retryServerCopy.mockClear()
  await footer.get('button').trigger('click')
  expect(snapshots.retryServerCopy).toHaveBeenCalledOnce()
})

test('a server that is away needs nothing from the user', () => {
  const footer = footerWith({ server: 'unreachable' })
  expect(footer.text()).toContain('Server not reached')
  expect(footer.find('button').exists()).toBe(false)
})
