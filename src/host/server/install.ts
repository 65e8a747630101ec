/**
 * Identifies the install that the page belongs to. An install is one ComfyUI
 * user folder. Another install can answer at the same address at any time:
 * after a restart, through a tunnel, or for another account.
 */
import { promiseTimeout } from '@vueuse/core'
import { readonly, shallowRef } from 'vue'

import { coalesce } from '@/util/coalesce'

import { expectOk, fetchServer, ServerError } from './server'

export interface Install {
  id: string
  /** Its other ids. A folder has several if two were synced into one. */
  aliases: string[]
}

const TIMEOUT = 15_000
const RETRY_WAITS = [500, 2_000]

let pageAnswer: Promise<Install | undefined> | undefined
let lastFailure: unknown
let clock: { serverTime: number; at: number } | undefined
const other = shallowRef<string>()

/** The id of the install that answers now, if that is not the page's. */
export const otherInstall = readonly(other)

async function identify(): Promise<Install> {
  const response = await fetchServer('/backtrail/install', {
    method: 'POST',
    signal: AbortSignal.timeout(TIMEOUT)
  })
  const { ids, time } = (await expectOk(response, 'install').json()) as {
    ids: [string, ...string[]]
    time: number
  }
  clock = { serverTime: time, at: performance.now() }
  const [id, ...aliases] = ids
  return { id, aliases }
}

async function identifyWithRetries(): Promise<Install | undefined> {
  for (const wait of [...RETRY_WAITS, undefined]) {
    try {
      return await identify()
    } catch (error) {
      lastFailure = error
      const isFinal = error instanceof ServerError && error.status < 500
      if (isFinal || wait === undefined) break
      await promiseTimeout(wait)
    }
  }
  return undefined
}

/**
 * Returns the install that served the page, or undefined if the server did not
 * say. The result never changes.
 */
export function pageInstall(): Promise<Install | undefined> {
  return (pageAnswer ??= identifyWithRetries())
}

/** Like `pageInstall`, but rejects with the cause if the install is unknown. */
export async function requirePageInstall(): Promise<Install> {
  const install = await pageInstall()
  if (!install) throw lastFailure
  return install
}

/** Asks the server which install it is now, and updates `otherInstall` if it answers. */
export const checkInstall = coalesce(async () => {
  const own = await pageInstall()
  const now = await identify().catch(() => undefined)
  if (!now) return
  const isOwn = own && [now.id, ...now.aliases].includes(own.id)
  other.value = isOwn ? undefined : now.id
})

/**
 * Returns the server's time. It adds the time since the server's last answer,
 * so the browser's clock plays no part.
 */
export function serverTime(): number | undefined {
  return clock && Math.round(clock.serverTime + performance.now() - clock.at)
}
