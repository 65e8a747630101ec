import { expose, proxy } from 'comlink'

import { Engine } from './engine'
import type { Remote } from './shelfSync'

const api = {
  /** The page takes a long silence for a crash, which has no event. */
  ping: (): true => true,

  open(databaseName: string, remote: Remote, onChange: () => void): Engine {
    const otherPages = new BroadcastChannel(databaseName)
    let timer: ReturnType<typeof setTimeout> | undefined
    let hasStored = false
    // An import or a first sync makes many changes, and the page needs one call.
    const announce = (isStored: boolean): void => {
      hasStored ||= isStored
      timer ??= setTimeout(() => {
        if (hasStored) otherPages.postMessage('changed')
        timer = undefined
        hasStored = false
        onChange()
      }, 100)
    }
    otherPages.onmessage = () => announce(false)
    return proxy(new Engine({ databaseName, remote, onChange: announce }))
  }
}

export type WorkerApi = typeof api

expose(api)
