import type { CDPSession, Page } from '@playwright/test'

type Send = (method: string, params?: object) => Promise<unknown>

/** Whether a URL is that of our entry script or of one of its parts. */
export function isOwnScript(url: string): boolean {
  return /\/(backtrail\.js|parts\/[\w-]+\.mjs)$/.test(url)
}

/** Playwright has no session for a worker, so the page's session relays. */
function relay(session: CDPSession, sessionId: string): Send {
  let lastId = 0
  return (method, params = {}) =>
    new Promise((resolve, reject) => {
      const id = ++lastId
      session.on('Target.receivedMessageFromTarget', function onAnswer(event) {
        const answer = JSON.parse(event.message)
        if (event.sessionId !== sessionId || answer.id !== id) return
        session.off('Target.receivedMessageFromTarget', onAnswer)
        if (answer.error) reject(new Error(answer.error.message))
        else resolve(answer.result)
      })
      const message = JSON.stringify({ id, method, params })
      session
        .send('Target.sendMessageToTarget', { sessionId, message })
        .catch(reject)
    })
}

/** The DevTools protocol of a page and then, if it runs, of our worker. */
export async function threadsOf(page: Page): Promise<Send[]> {
  const session = await page.context().newCDPSession(page)
  const workers: Send[] = []
  session.on('Target.attachedToTarget', ({ sessionId }) =>
    workers.push(relay(session, sessionId))
  )
  await session.send('Target.setAutoAttach', {
    autoAttach: true,
    waitForDebuggerOnStart: false
  })

  const threads: Send[] = [session.send.bind(session)]
  // ComfyUI has workers of its own.
  for (const send of workers) {
    const { result } = await send('Runtime.evaluate', {
      expression: 'self.name'
    })
    if (result.value === 'Backtrail') threads.push(send)
  }
  return threads
}

/** Bytes still reachable in these threads, buffers included. */
export async function heapOf(threads: Send[]) {
  let bytes = 0
  for (const send of threads) {
    await send('HeapProfiler.collectGarbage')
    const usage = await send('Runtime.getHeapUsage')
    bytes += usage.usedSize + usage.backingStorageSize
  }
  return bytes
}
