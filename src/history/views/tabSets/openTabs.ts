/** Turns the open tabs into the entries of a tab set, and opens an entry again. */
import { useSnapshotStore } from '@/history/snapshotStore'
import type { TabSet } from '@/history/types'
import {
  activeWorkflow,
  findSavedWorkflow,
  openWorkflows,
  switchToWorkflow
} from '@/host/workflows/workflows'
import type { WorkflowHandle } from '@/host/workflows/workflows'
import { t } from '@/ui/i18n'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'

type Entry = TabSet['entries'][number]

interface OwnTab {
  tab: WorkflowHandle
  holdsUnsavedWork: boolean
}

export interface Reopened {
  tab: WorkflowHandle | undefined
  how: 'unchanged' | 'restored' | 'copy'
  /** Whether the canvas differs from the version after the restore. */
  differs?: boolean
}

export async function entriesOfOpenTabs(): Promise<Entry[]> {
  const snapshots = useSnapshotStore()
  const active = activeWorkflow()
  const entries: Entry[] = []
  try {
    for (const tab of openWorkflows()) {
      // After a reload, the host reads a tab only when it is first shown.
      if (!tab.state) await switchToWorkflow(tab)
      const { historyId, id } = await snapshots.versionOfTab(tab)
      entries.push({ historyId, versionId: id, active: tab === active })
    }
  } finally {
    if (active) await switchToWorkflow(active)
  }
  return entries
}

async function shows(tab: WorkflowHandle, versionId: string): Promise<boolean> {
  const snapshots = useSnapshotStore()
  const { id } = await snapshots.versionOfTab(tab)
  if (id === versionId) return true
  const [shown, wanted] = await Promise.all([
    snapshots.readNamed(id),
    snapshots.readNamed(versionId)
  ])
  return diffWorkflows(shown, wanted).length === 0
}

/**
 * Switches to the history's own tab or file. Returns undefined if it has none
 * that opens.
 */
async function openOwnTab(id: string): Promise<OwnTab | undefined> {
  const snapshots = useSnapshotStore()
  const history = snapshots.histories.find((it) => it.id === id)
  const path = history?.saved && !history.deleted ? history.path : undefined
  const tab = snapshots.tabOf(id) ?? (path && (await findSavedWorkflow(path)))
  if (!tab) return undefined
  // Before frontend 1.62, a file closed without saving keeps its unsaved mark.
  const hasStaleMark = !tab.isOpen && tab.isModified
  try {
    await switchToWorkflow(tab)
  } catch {
    // The file is damaged, but the version can open without it.
    return undefined
  }
  // Another workflow may have been saved under that name since.
  if ((await snapshots.versionOfTab(tab)).historyId !== id) return undefined
  const holdsUnsavedWork = !tab.isSaved || (tab.isModified && !hasStaleMark)
  return { tab, holdsUnsavedWork }
}

async function restore(versionId: string, newTab: boolean): Promise<Reopened> {
  const snapshots = useSnapshotStore()
  const differences = await snapshots.restore(versionId, { newTab })
  if (!differences) throw new Error(t('tabSets.busy'))
  return {
    tab: activeWorkflow(),
    how: newTab ? 'copy' : 'restored',
    differs: differences.length > 0
  }
}

/**
 * Shows an entry's version, in a tab that has it already if there is one. A tab
 * with unsaved work is left alone, and the version opens beside it.
 */
export async function reopen({
  historyId,
  versionId
}: Entry): Promise<Reopened> {
  const snapshots = useSnapshotStore()
  const own = await openOwnTab(historyId)
  if (own && (await shows(own.tab, versionId))) {
    return { tab: own.tab, how: 'unchanged' }
  }

  for (const { id, origin } of snapshots.histories) {
    const isCopy = origin?.kind === 'restore' && origin.historyId === historyId
    const copy = isCopy ? snapshots.tabOf(id) : undefined
    if (copy?.state && (await shows(copy, versionId))) {
      return { tab: copy, how: 'unchanged' }
    }
  }

  const isReplaceable =
    own && !own.holdsUnsavedWork && own.tab === activeWorkflow()
  return restore(versionId, !isReplaceable)
}
