import { expect, test, vi } from 'vitest'

import { directRemote } from '@/history/worker/sync/directRemote'
import { failureOf, refusalError } from '@/history/worker/sync/serverRequests'

const bytes = new Uint8Array([1, 2])

function start(answer) {
  const send = vi.fn(async (url, options) => answer(url, options))
  const page = {
    list: vi.fn(async () => [{ name: 'by page', size: 1 }]),
    read: vi.fn(async () => bytes),
    write: vi.fn(async () => {}),
    remove: vi.fn(async () => {})
  }
  const address = { listUrl: 'list', filePrefix: 'f/', headers: { U: 'a' } }
  return { send, page, remote: directRemote(address, page, send) }
}

const status = (status) => () => new Response(null, { status })
const cutOff = () => Promise.reject(new TypeError('Failed to fetch'))

test('lists, reads, writes and deletes without the page', async () => {
  const { remote, send, page } = start((url) =>
    url === 'list'
      ? Response.json([{ path: 'a', size: 2 }])
      : new Response(bytes)
  )
  expect(await remote.list()).toEqual([{ name: 'a', size: 2 }])
  expect(await remote.read('a')).toEqual(bytes)
  await remote.write('a b', bytes)
  await remote.remove('a')
  expect(send.mock.calls.slice(2)).toMatchObject([
    ['f/a%20b', { method: 'POST', body: bytes, headers: { U: 'a' } }],
    ['f/a', { method: 'DELETE' }]
  ])
  for (const call of Object.values(page)) expect(call).not.toHaveBeenCalled()
})

test('a missing file is no failure, and a missing route is', async () => {
  const { remote, page } = start(status(404))
  expect(await remote.read('a')).toBeUndefined()
  await remote.remove('a')
  expect(page.remove).not.toHaveBeenCalled()
  await remote.write('a', bytes)
  expect(page.write).toHaveBeenCalledOnce()
})

test.each([
  ['a refusal', status(401)],
  ['a redirect', status(302)],
  ['a login page', () => new Response('<html>')]
])('after %s, the page makes all requests', async (_name, answer) => {
  const { remote, send, page } = start(answer)
  expect(await remote.list()).toEqual([{ name: 'by page', size: 1 }])
  await remote.write('a', bytes)
  expect(page.write).toHaveBeenCalledWith('a', bytes)
  expect(send).toHaveBeenCalledOnce()
})

test('a failure that the page has too is reported, and changes nothing', async () => {
  const { remote, send, page } = start(cutOff)
  page.list.mockRejectedValue(refusalError(412))
  await expect(remote.list()).rejects.toThrow('412')
  send.mockResolvedValue(Response.json([]))
  expect(await remote.list()).toEqual([])
})

test.each([
  [status(413), { request: 'write', status: 413 }],
  [cutOff, 'unreachable']
])('a large upload is not sent twice: %#', async (answer, failure) => {
  const { remote, page } = start(answer)
  const error = await remote.write('a', bytes).catch((error) => error)
  expect(failureOf(error, 'write')).toEqual(failure)
  expect(page.write).not.toHaveBeenCalled()
})
