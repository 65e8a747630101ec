import type { CDPSession, Page } from '@playwright/test'

export type Send = (method: string, params?: object) => Promise<unknown>

/** Playwright has no session for a worker, so the page's session relays. */
async function attach(session: CDPSession, targetId: string): Promise<Send> {
  const { sessionId } = await session.send('Target.attachToTarget', {
    targetId
  })
  let lastId = 0
  return (method, params) =>
    new Promise((resolve) => {
      const id = ++lastId
      session.on('Target.receivedMessageFromTarget', function onAnswer(event) {
        const answer = JSON.parse(event.message)
        if (event.sessionId !== sessionId || answer.id !== id) return
        session.off('Target.receivedMessageFromTarget', onAnswer)
        resolve(answer.result)
      })
      const message = JSON.stringify({ id, method, params })
      void session.send('Target.sendMessageToTarget', { sessionId, message })
    })
}

/** The DevTools protocol of a page and, after it, of each of its workers. */
export async function threadsOf(page: Page): Promise<Send[]> {
  const session = await page.context().newCDPSession(page)
  const urls = page.workers().map((worker) => worker.url())
  const { targetInfos } = await session.send('Target.getTargets')
  const workers = targetInfos
    .filter(({ url }) => urls.includes(url))
    .map(({ targetId }) => attach(session, targetId))
  return [session.send.bind(session), ...(await Promise.all(workers))]
}

/** Bytes still reachable in all threads, buffers included. */
export async function heapOf(threads: Send[]) {
  let bytes = 0
  for (const send of threads) {
    await send('HeapProfiler.collectGarbage')
    await send('HeapProfiler.collectGarbage')
    const usage = await send('Runtime.getHeapUsage')
    bytes += usage.usedSize + usage.backingStorageSize
  }
  return bytes
}
