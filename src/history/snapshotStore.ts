import { defineStore, storeToRefs } from 'pinia'
import { computed, ref, shallowRef } from 'vue'

import { workflowPathsOnServer } from '@/host/workflows/workflowFiles'
import type { WorkflowHandle } from '@/host/workflows/workflows'
import { t } from '@/ui/i18n'
import type { Change } from '@/workflow/change'
import type { GraphId } from '@/workflow/graph/walk'
import { parseJson } from '@/workflow/json'
import type { WorkflowWithWidgetNames, NodeId } from '@/workflow/types'

import { useCaptureStore } from './capture/captureStore'
import { recordOf } from './capture/tabRecords'
import {
  listOf,
  recordRun,
  requireActiveTab,
  snapshot,
  versionOfTab
} from './capture/tabVersions'
import { EMPTY_LIST } from './client/historyList'
import type { HistoryList } from './client/historyList'
import { importVersions } from './client/importVersions'
import { useStorageStore } from './client/storageStore'
import { useHistoryList } from './client/useHistoryList'
import type { RemoteEngine } from './client/workerClient'
import { changeCanvas, openAsNewTab, replaceCanvas } from './restore'
import type { OpenedTab } from './restore'
import type * as History from './types'
import { partitionIdOf } from './worker/format/ids'

/**
 * Each workflow's versions: what the panels, the commands and scripts use.
 * Actions reject with a message for the user, and leave showing it to the caller.
 */
export const useSnapshotStore = defineStore('snapshot', () => {
  const storage = useStorageStore()
  const capture = useCaptureStore()
  const { call } = storage
  const isRestoring = ref(false)
  /** The paths of workflow files that were deleted or moved outside ComfyUI. */
  const missingPaths = shallowRef(new Set<string>())

  /** Returns the id under which a history is listed. One file's histories share an id. */
  const shownAs = (id: string | undefined): string | undefined =>
    id && (storage.overview.shownAs[id] ?? id)
  const activeRecord = computed(
    () => capture.activeTab && recordOf(capture.activeTab)
  )
  const activeHistoryId = computed(() => shownAs(activeRecord.value?.historyId))
  const active = useHistoryList(() => activeHistoryId.value)
  const listState = computed<History.ListState>(() => {
    if (activeRecord.value?.isLookedUp) return active.state.value
    return storage.status.fault === 'worker' ? 'failed' : 'loading'
  })
  const currentVersionId = computed(() =>
    activeRecord.value?.isAhead ? undefined : activeRecord.value?.versionId
  )

  function showsHistory(
    tab: WorkflowHandle,
    history: History.HistoryRecord
  ): boolean {
    const { historyId, install } = recordOf(tab)
    if (storage.isOtherInstall(install)) return false
    if (historyId) return shownAs(historyId) === history.id
    return (
      tab.isSaved &&
      history.saved &&
      !history.deleted &&
      tab.path === history.path
    )
  }

  const histories = computed(() =>
    storage.overview.histories.map((history): History.HistoryInfo => {
      const open = capture.openTabs.some((tab) => showsHistory(tab, history))
      const isMissing = history.saved && missingPaths.value.has(history.path)
      return { ...history, open, deleted: history.deleted || isMissing }
    })
  )

  /** Returns the history with this id, from this install or any other. */
  function findHistory(
    id: string | undefined
  ): History.HistoryInfo | undefined {
    const others = storage.otherInstalls.flatMap((it) => it.histories)
    return [...histories.value, ...others].find((it) => it.id === id)
  }

  function tabOf(historyId: string): WorkflowHandle | undefined {
    const history = storage.overview.histories.find(
      ({ id }) => id === shownAs(historyId)
    )
    return history && capture.openTabs.find((tab) => showsHistory(tab, history))
  }

  /** Awaits an action, then updates this store so that it shows the result. */
  async function thenUpdate<Result>(action: Promise<Result>): Promise<Result> {
    const result = await action
    await storage.update()
    await active.update()
    return result
  }

  const change = (
    ask: (engine: RemoteEngine) => Promise<void>
  ): Promise<void> => thenUpdate(call(ask))

  /**
   * Like `change`, but rejects while another install answers at this address,
   * because the user may then mistake whose history is being deleted.
   */
  async function erase(
    ask: (engine: RemoteEngine) => Promise<void>
  ): Promise<void> {
    await storage.requireOwnServer()
    await change(ask)
  }

  async function refresh(): Promise<void> {
    await capture.idle()
    await storage.updateOtherInstalls()
    await storage.sync()
    const saved = storage.overview.histories.filter(({ saved }) => saved)
    const onServer = await workflowPathsOnServer().catch(() => undefined)
    if (!onServer) return
    const paths = saved.map(({ path }) => path)
    missingPaths.value = new Set(
      paths.filter((path) => !onServer.includes(path))
    )
  }

  async function listed(historyId?: string): Promise<HistoryList> {
    await capture.idle()
    const id = historyId ?? activeHistoryId.value
    return id ? listOf(id) : EMPTY_LIST
  }

  async function readNamed(
    versionId: string
  ): Promise<WorkflowWithWidgetNames> {
    return parseJson(
      await call((engine) => engine.text(versionId))
    ) as WorkflowWithWidgetNames
  }

  async function openVersion(versionId: string): Promise<OpenedTab> {
    const named = await thenUpdate(readNamed(versionId))
    const historyId = shownAs(partitionIdOf(versionId))
    const history = findHistory(historyId)
    const name = history?.name ?? t('restore.untitled')
    return openAsNewTab(named, { kind: 'restore', name, historyId }, versionId)
  }

  /**
   * Restores a version, and returns how the canvas differs from it afterwards. A
   * call during another restore does nothing, so a double click restores once.
   */
  async function restore(
    versionId: string,
    { newTab = false } = {}
  ): Promise<Change[] | undefined> {
    if (isRestoring.value) return undefined
    isRestoring.value = true
    try {
      const differences = newTab
        ? (await openVersion(versionId)).differences
        : await replaceCanvas(
            requireActiveTab(),
            await readNamed(versionId),
            versionId
          )
      await thenUpdate(capture.idle())
      return differences
    } finally {
      isRestoring.value = false
    }
  }

  return {
    histories,
    activeHistoryId,
    versions: active.versions,
    runs: active.runs,
    listState,
    currentVersionId,
    isPaused: storeToRefs(capture).isPaused,
    isRestoring,
    status: computed(() => storage.status),
    tabSets: computed(() => storage.overview.tabSets),
    otherInstalls: computed(() => storage.otherInstalls),
    findHistory,
    tabOf,
    retryServerCopy: () => change((engine) => engine.retry()),
    refresh,
    readNamed,
    openVersion: async (versionId: string) =>
      (await openVersion(versionId)).tab,
    restore,
    flush: () => capture.flush().then(active.update),
    list: async (historyId?: string) => (await listed(historyId)).versions,
    listRuns: async (historyId?: string) => (await listed(historyId)).runs,
    read: async (versionId: string) => (await readNamed(versionId)).workflow,
    snapshot: (name?: string) => thenUpdate(snapshot(name)),
    versionOfTab: (tab: WorkflowHandle) => thenUpdate(versionOfTab(tab)),
    replaceCanvas: (named: WorkflowWithWidgetNames) =>
      thenUpdate(replaceCanvas(requireActiveTab(), named)),
    changeCanvas: (
      make: (canvas: WorkflowWithWidgetNames) => WorkflowWithWidgetNames
    ) => thenUpdate(changeCanvas(requireActiveTab(), make)),
    annotate: (versionId: string, annotation: History.Annotation) =>
      change((engine) => engine.annotate(versionId, { ...annotation })),
    remove: (versionIds: string[]) =>
      erase((engine) => engine.remove([...versionIds])),
    clear: (historyId: string) => erase((engine) => engine.clear(historyId)),
    thumbnail: (owner: History.ThumbnailOwner) =>
      call((engine) => engine.thumbnail(owner)),
    search: (historyId: string, text: string) =>
      call((engine) => engine.search(historyId, text)),
    nodeValues: (
      historyId: string,
      graphId: GraphId,
      nodeId: NodeId,
      nodeType?: string
    ) =>
      call((engine) =>
        engine.nodeValues(historyId, { graphId, nodeId, nodeType })
      ),
    recordRun,
    updateRun: (promptId: string, update: History.RunUpdate) =>
      change((engine) => engine.updateRun(promptId, update)),
    nameRun: (promptId: string, name: string, thumbnail?: History.Thumbnail) =>
      change((engine) => engine.nameRun(promptId, name, thumbnail)),
    /** Returns the JSON text of a run's attachment, if it has one. */
    runAttachment: ({ versionId, promptId }: History.Run, name: string) =>
      call((engine) => engine.runAttachment(versionId, promptId, name)),
    findRun: (promptId: string) => call((engine) => engine.findRun(promptId)),
    saveTabSet: (tabSet: History.TabSet) =>
      change((engine) => engine.putTabSet(tabSet.id, tabSet)),
    removeTabSet: (id: string) =>
      change((engine) => engine.putTabSet(id, undefined)),
    importVersions: (
      target: History.ImportTarget,
      items:
        | Iterable<History.ImportedVersion>
        | AsyncIterable<History.ImportedVersion>
    ) => thenUpdate(importVersions(call, target, items))
  }
})
