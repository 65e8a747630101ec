import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'

import { useCaptureStore } from '@/history/capture/captureStore'
import { recordOf } from '@/history/capture/tabRecords'
import { useStorageStore } from '@/history/client/storageStore'
import type { OtherInstall } from '@/history/types'
import { otherInstall } from '@/host/server/install'
import { activeWorkflow } from '@/host/workflows/workflows'
import type { WorkflowHandle } from '@/host/workflows/workflows'

/** The histories that this browser holds for other installs, and the tabs that came from them. */
export const useInstallsStore = defineStore('backtrailInstalls', () => {
  const storage = useStorageStore()
  const capture = useCaptureStore()
  /** The other install whose histories are offered to this one, if this one is new. */
  const offered = shallowRef<OtherInstall>()

  /** Whether the active tab came from another install, and is recorded there. */
  const hasForeignTab = computed(() => {
    const install = capture.activeTab && recordOf(capture.activeTab).install
    return !otherInstall.value && storage.isOtherInstall(install)
  })

  async function lookForOffer(): Promise<void> {
    offered.value = await storage.call((engine) => engine.takeOffer())
  }

  /** Moves a tab to this install, where its history starts with its current state. */
  async function keepTab(tab: WorkflowHandle): Promise<void> {
    await capture.storePending()
    recordOf(tab).install = storage.installId
    if (tab !== activeWorkflow()) return
    await capture.captureCanvas(tab, { cause: 'edit' })
    await storage.update()
  }

  async function bringHere(install: string): Promise<void> {
    await storage.requireOwnServer()
    await capture.storePending()
    await storage.call((engine) => engine.bringHere(install))
    offered.value = undefined
    for (const tab of capture.openTabs) {
      if (recordOf(tab).install === install) await keepTab(tab)
    }
    await storage.sync()
  }

  async function remove(install: string): Promise<void> {
    await storage.call((engine) => engine.removeInstall(install))
    if (offered.value?.id === install) offered.value = undefined
    await storage.updateOtherInstalls()
  }

  return {
    offered,
    hasForeignTab,
    lookForOffer,
    keepTab,
    bringHere,
    remove,
    countNew: (install: string) =>
      storage.call((engine) => engine.countNew(install))
  }
})
