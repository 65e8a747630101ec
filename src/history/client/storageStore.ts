import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'

import { onReconnected } from '@/host/client'
import { currentUser } from '@/host/server'
import { whenHostHasStarted } from '@/host/startUp'
import { whenTabsRestored } from '@/host/vueApp'
import { t } from '@/ui/i18n'

import { historySettings } from '../settings'
import { databaseName } from '../storage/database'
import type { EngineSettings } from '../storage/engine'
import { storeErrorCode } from '../storage/errors'
import type { Job, JobResult } from '../storage/jobs'
import type { Overview } from '../storage/views'
import type { StorageStatus } from '../types'
import { createBackoff } from './backoff'
import { Inbox } from './inbox'
import { latest } from './latest'
import { serverFolder } from './serverFolder'
import { WorkerClient } from './workerClient'
import type { RemoteEngine } from './workerClient'

/** What is captured within this time goes to the server in one file. */
const BATCH_WAIT = 10_000
const FAULT_WAIT = 2_000

const NOTHING_YET: Overview = {
  histories: [],
  shownAs: {},
  tabSets: [],
  status: { server: 'behind', browserBytes: 0, serverBytes: 0 },
  hasWork: false
}

function engineSettings(): EngineSettings {
  const { serverCopy, maxVersions, maxAgeDays } = historySettings
  return {
    serverCopy: serverCopy.value,
    maxVersions: maxVersions.value,
    maxAgeDays: maxAgeDays.value
  }
}

const ignore = (): void => undefined

/** The page's line to the worker, and when the worker is asked to catch up. */
export const useStorageStore = defineStore('backtrailStorage', () => {
  const overview = shallowRef(NOTHING_YET)
  /** Counts the times that anything stored may have changed. */
  const revision = ref(0)
  const isWorkerDead = ref(false)
  const status = computed<StorageStatus>(() => ({
    ...overview.value.status,
    ...(isWorkerDead.value && { fault: 'worker' })
  }))

  const name = databaseName(currentUser())
  const inbox = new Inbox(name)
  /** Jobs of a dead worker that the database would not take either. */
  let stranded = Promise.resolve<Job[]>([])
  /** Calls wait for it in their order; jobs are in the inbox meanwhile. */
  let hostStarted = Promise.resolve()
  const backoff = createBackoff(() => void catchUp().catch(ignore))
  const worker = new WorkerClient({
    databaseName: name,
    remote: serverFolder,
    onChange: () => void update().catch(ignore),
    async prepare(engine) {
      await engine.configure(engineSettings())
      const jobs = await stranded
      await engine.emptyInbox()
      for (const job of jobs) await engine.record(job).catch(ignore)
      stranded = Promise.resolve([])
    },
    onDeath() {
      isWorkerDead.value = true
      stranded = Promise.all([stranded, inbox.stash()]).then((all) =>
        all.flat()
      )
      backoff.schedule(FAULT_WAIT)
    }
  })

  /** Rejects with a message for the user. */
  async function call<Result>(
    ask: (engine: RemoteEngine) => Promise<Result>
  ): Promise<Result> {
    await hostStarted
    try {
      return await worker.call(ask)
    } catch (cause) {
      const code = storeErrorCode(cause)
      throw code ? new Error(t(`storage.errors.${code}`), { cause }) : cause
    }
  }

  const update = latest(async () => {
    overview.value = await call((engine) => engine.overview())
    isWorkerDead.value = false
    revision.value++
    const { hasWork, status } = overview.value
    if (!hasWork) backoff.reset()
    else backoff.schedule(status.fault ? FAULT_WAIT : BATCH_WAIT)
  })

  async function catchUp(): Promise<void> {
    await call((engine) => engine.catchUp())
    await update()
  }

  async function submit(job: Job): Promise<JobResult> {
    inbox.add(job)
    if (!isWorkerDead.value) backoff.reset()
    try {
      return await call((engine) => engine.record(job))
    } finally {
      inbox.confirm(job)
    }
  }

  function start(): void {
    const catchUpNow = (): void => void catchUp().catch(ignore)
    hostStarted = whenHostHasStarted()
    inbox.open()
    watch(engineSettings, (settings, before) => {
      void call((engine) => engine.configure(settings)).catch(ignore)
      if (settings.serverCopy !== before.serverCopy) catchUpNow()
    })
    // Another machine's changes matter when the user comes back to this one.
    addEventListener('focus', catchUpNow)
    onReconnected(catchUpNow)
    void whenTabsRestored().then(() => {
      void call((engine) => engine.applyAgeLimit()).catch(ignore)
      catchUpNow()
    })
  }

  return {
    overview,
    revision,
    status,
    call,
    update,
    catchUp,
    submit,
    start,
    stash: (): void => void inbox.stash()
  }
})
