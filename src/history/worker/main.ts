/**
 * The worker's entry point. It exposes the engine, and tells pages when stored
 * data changes.
 */
import { expose, proxy } from 'comlink'

import { Engine } from './engine'
import type { InstallsOptions } from './installs/installs'
import { directRemote } from './sync/directRemote'
import type { FolderAddress, Remote } from './sync/serverRequests'
import { SyncTimer } from './sync/syncTimer'

/** Changes within this time are announced once, since an import or a sync makes many. */
const ANNOUNCE_WAIT = 100

const api = {
  /** Shows that the worker is alive. A crash fires no event, so the page pings. */
  ping: (): true => true,

  open(
    install: InstallsOptions['install'],
    remote: Remote,
    onChange: () => void,
    address?: FolderAddress
  ): Engine {
    const otherPages = new BroadcastChannel(`backtrail-history:${install.user}`)
    let timer: ReturnType<typeof setTimeout> | undefined
    let hasStored = false
    /** Whether the page has asked for the overview since the last change. */
    let isSeen = false
    const announce = (isStored: boolean): void => {
      hasStored ||= isStored
      isSeen = false
      timer ??= setTimeout(() => {
        if (hasStored) otherPages.postMessage('changed')
        timer = undefined
        hasStored = false
        if (!isSeen) onChange()
        void engine.pendingWork().then((work) => syncTimer.schedule(work))
      }, ANNOUNCE_WAIT)
    }
    const syncTimer = new SyncTimer(() => void engine.sync())
    const engine = new Engine({
      install,
      remote: address ? directRemote(address, remote) : remote,
      onChange: announce,
      onEdit: () => syncTimer.reset(),
      onOverview: () => (isSeen = true)
    })
    otherPages.onmessage = () => announce(false)
    return proxy(engine)
  }
}

export type WorkerApi = typeof api

expose(api)
