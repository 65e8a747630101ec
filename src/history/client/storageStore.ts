import { useTimeoutFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'

import { whenHostHasStarted } from '@/host/extension/startUp'
import { onReconnected } from '@/host/server/client'
import {
  checkInstall,
  otherInstall,
  pageInstall,
  serverTime
} from '@/host/server/install'
import { currentUser } from '@/host/server/server'
import { whenTabsRestored } from '@/host/vueApp'
import { t } from '@/ui/i18n'
import { coalesce } from '@/util/coalesce'
import { createSerial } from '@/util/serial'

import { historySettings } from '../settings'
import type { OtherInstall, StorageStatus } from '../types'
import type { EngineSettings } from '../worker/engine'
import { storeErrorCode } from '../worker/format/errors'
import { newId } from '../worker/format/ids'
import { databaseNames } from '../worker/format/installNames'
import { reachesServer } from '../worker/format/jobs'
import type { Job, JobResult } from '../worker/format/jobs'
import type { Overview } from '../worker/repository/listings'
import { Inbox } from './inbox'
import { serverFolder, serverFolderAddress } from './serverFolder'
import { WorkerClient } from './workerClient'
import type { RemoteEngine } from './workerClient'

const FIRST_RESTART_WAIT = 2_000
const LONGEST_RESTART_WAIT = 60_000

const NOTHING_YET: Overview = {
  histories: [],
  shownAs: {},
  tabSets: [],
  status: { server: 'behind', browserBytes: 0, serverBytes: 0 }
}

const ignore = (): void => undefined

/** The page's connection to the worker, and what the worker last said is stored. */
export const useStorageStore = defineStore('backtrailStorage', () => {
  const overview = shallowRef(NOTHING_YET)
  const otherInstalls = shallowRef<OtherInstall[]>([])
  /** Counts the times that anything stored may have changed. */
  const revision = ref(0)
  const installId = ref<string>()
  /** The server did not say which install it is, so the page has made one up. */
  const isInstallUnknown = ref(false)
  const isWorkerDead = ref(false)
  const status = computed<StorageStatus>(() => ({
    ...overview.value.status,
    ...(otherInstall.value && { server: 'otherInstall' }),
    ...(isWorkerDead.value && { fault: 'worker' })
  }))

  const inbox = new Inbox()
  const install = pageInstall().then((known) => {
    const user = currentUser()
    const { id, aliases } = known ?? { id: newId(), aliases: [] }
    installId.value = id
    isInstallUnknown.value = !known
    inbox.connect(databaseNames(user).of(id))
    return { id, aliases, user }
  })
  /**
   * A dead worker's jobs that could not be written to the inbox. The next worker
   * gets them.
   */
  let unstoredJobs = Promise.resolve<Job[]>([])
  /** Calls wait for this: the host's start, then any change of settings. */
  let ready = Promise.resolve()
  let hasMetOtherInstall = false
  let restartWait = FIRST_RESTART_WAIT
  const restart = useTimeoutFn(syncSoon, () => restartWait, {
    immediate: false
  })
  const inTurn = createSerial()

  const worker = new WorkerClient({
    install,
    remote: serverFolder,
    address: serverFolderAddress,
    onChange: () => void update().catch(ignore),
    async prepare(engine) {
      await engine.configure(engineSettings())
      const jobs = await unstoredJobs
      await engine.start()
      for (const job of jobs) await engine.record(job).catch(ignore)
      unstoredJobs = Promise.resolve([])
    },
    onDeath() {
      isWorkerDead.value = true
      unstoredJobs = Promise.all([unstoredJobs, inbox.stash()]).then((all) =>
        all.flat()
      )
      if (restart.isPending.value) return
      restart.start()
      restartWait = Math.min(restartWait * 2, LONGEST_RESTART_WAIT)
    }
  })

  /**
   * Returns the worker's settings. Once another install has answered at this
   * address, the page's settings may be that install's, so the retention limits
   * are lifted.
   */
  function engineSettings(): EngineSettings {
    const { serverCopy, maxVersions, maxAgeDays } = historySettings
    hasMetOtherInstall ||= otherInstall.value !== undefined
    return {
      serverCopy: serverCopy.value && !otherInstall.value,
      maxVersions: hasMetOtherInstall ? Infinity : maxVersions.value,
      maxAgeDays: hasMetOtherInstall ? 0 : maxAgeDays.value
    }
  }

  /** Calls the worker's engine. It rejects with a translated message for the user. */
  async function call<Result>(
    ask: (engine: RemoteEngine) => Promise<Result>
  ): Promise<Result> {
    await ready
    try {
      return await worker.call(ask)
    } catch (cause) {
      const code = storeErrorCode(cause)
      throw code ? new Error(t(`storage.errors.${code}`), { cause }) : cause
    }
  }

  const update = coalesce(async () => {
    overview.value = await call((engine) => engine.overview())
    isWorkerDead.value = false
    restartWait = FIRST_RESTART_WAIT
    revision.value++
  })

  async function sync(): Promise<void> {
    await call((engine) => engine.sync())
    await update()
  }

  function syncSoon(): void {
    sync().catch(ignore)
  }

  /**
   * Has the worker record a job, and notes in `tab` which install it belongs to.
   * The job keeps its turn while `completing` adds to it.
   */
  function submit(
    job: Job,
    tab: { install?: string },
    completing?: Promise<unknown>
  ): Promise<JobResult> {
    const noteServer = (): void => {
      job.install = otherInstall.value
      job.serverTime ??= serverTime()
    }
    job.subject.install = tab.install
    noteServer()
    inbox.add(job)
    // Opening, saving or running gives the tab to the install that answers now, so
    // ask the server which one that is.
    const checked =
      !tab.install || reachesServer(job)
        ? checkInstall().then(noteServer)
        : undefined
    return inTurn(async () => {
      await checked
      await completing?.catch(ignore)
      job.subject.install = tab.install
      const result = await call((engine) => engine.record(job))
      tab.install = job.kind === 'close' ? undefined : result.install
      return result
    }).finally(() => inbox.confirm(job))
  }

  /** Rejects if the page shows one install's history while another answers. */
  async function requireOwnServer(): Promise<void> {
    await checkInstall()
    if (otherInstall.value) throw new Error(t('common.otherInstall'))
  }

  async function updateOtherInstalls(): Promise<void> {
    otherInstalls.value = await call((engine) => engine.otherInstalls())
  }

  function reconfigure(): void {
    ready = ready
      .then(checkInstall)
      .then(() => worker.call((engine) => engine.configure(engineSettings())))
      .catch(ignore)
    syncSoon()
  }

  function start(): void {
    const lookAgain = (): void => void checkInstall().then(syncSoon)
    ready = whenHostHasStarted()
    watch(() => JSON.stringify(engineSettings()), reconfigure)
    // Another machine's changes matter when the user comes back to this one.
    addEventListener('focus', lookAgain)
    onReconnected(lookAgain)
    void whenTabsRestored().then(() => {
      call((engine) => engine.applyAgeLimit(serverTime())).catch(ignore)
      syncSoon()
    })
  }

  return {
    overview,
    otherInstalls,
    revision,
    status,
    installId,
    isInstallUnknown,
    isOtherInstall: (id: string | undefined): boolean =>
      id !== undefined && id !== installId.value,
    call,
    update,
    updateOtherInstalls,
    sync,
    submit,
    requireOwnServer,
    start,
    stash: (): void => void inbox.stash()
  }
})
