import { useSessionStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { shallowRef, triggerRef } from 'vue'

import { onRunQueued, onRunRefused, type QueuedRun } from '@/host/runs/runs'
import {
  activeWorkflow,
  onActiveWorkflowChanged,
  onWorkflowClosed,
  onWorkflowRenamed,
  openWorkflows,
  savedWorkflows,
  type WorkflowHandle
} from '@/host/workflows/workflows'

interface RunTab {
  promptId: string
  name: string
  /**
   * The tab's path. Null once a never-saved tab has closed, since the next
   * reuses it.
   */
  path: string | null
  rootId?: string
}

/** Far more than there are reports, since queued runs have none yet. */
const maxRuns = 1_000

/**
 * Remembers which workflow each run came from, in sessionStorage. That lasts as long
 * as the client id by which the server finds this page's runs after a reload.
 */
export const useRunTabsStore = defineStore('runTabs', () => {
  const runs = useSessionStorage<RunTab[]>('Backtrail.Types.Runs', [], {
    shallow: true,
    writeDefaults: false,
    listenToStorageChanges: false
  })
  const active = shallowRef<WorkflowHandle>()

  function runOf(promptId: string): RunTab | undefined {
    return runs.value.find((run) => run.promptId === promptId)
  }

  function isTabOf(run: RunTab | undefined, tab: WorkflowHandle): boolean {
    if (tab.path !== run?.path) return false
    return tab.isSaved || !tab.state || tab.state.id === run.rootId
  }

  function nameOf(promptId: string): string | undefined {
    return runOf(promptId)?.name
  }

  /** Returns the run's workflow, if it is still an open tab or a saved file. */
  function tabOf(promptId: string): WorkflowHandle | undefined {
    const run = runOf(promptId)
    const tabs = [active.value ?? [], openWorkflows(), savedWorkflows()].flat()
    return tabs.find((tab) => isTabOf(run, tab))
  }

  function isActive(promptId: string): boolean {
    return !!active.value && isTabOf(runOf(promptId), active.value)
  }

  function move(from: string, to: Pick<RunTab, 'name' | 'path'>): void {
    if (!runs.value.some((run) => run.path === from)) return
    runs.value = runs.value.map((run) =>
      run.path === from ? { ...run, ...to } : run
    )
    triggerRef(active)
  }

  function remember({ promptId, tab, workflow }: QueuedRun): void {
    if (!tab) return
    const run = { promptId, name: tab.name, path: tab.path }
    const earlier = runs.value.slice(0, maxRuns - 1)
    runs.value = [{ ...run, rootId: workflow?.id }, ...earlier]
  }

  function start(): void {
    active.value = activeWorkflow()
    onActiveWorkflowChanged((tab) => (active.value = tab))
    onRunQueued(remember)
    onRunRefused(remember)
    onWorkflowRenamed(({ name, path }, from) => move(from, { name, path }))
    onWorkflowClosed(({ name, path, isSaved }) => {
      if (!isSaved) move(path, { name, path: null })
    })
  }

  return { nameOf, tabOf, isActive, start }
})
