/** What the user can do with tab sets. Each action reports its own failure. */
import { readonly, shallowRef } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import type { TabSet } from '@/history/types'
import { newId } from '@/history/worker/format/ids'
import { attempt, confirm, prompt, toast } from '@/host/ui/dialogs'
import { switchToWorkflow } from '@/host/workflows/workflows'
import type { WorkflowHandle } from '@/host/workflows/workflows'
import { formatExactly } from '@/ui/format'
import { t } from '@/ui/i18n'
import { errorMessage } from '@/ui/log'
import type { MenuEntry } from '@/ui/menu'

import { entriesOfOpenTabs, reopen } from './openTabs'

const opening = shallowRef<string>()

/** The id of the set that is being opened. */
export const openingSetId = readonly(opening)

export function workflowName(historyId: string): string {
  const history = useSnapshotStore().histories.find((it) => it.id === historyId)
  return history?.name ?? t('tabSets.unknownWorkflow')
}

function saveAs(id: string, name: string): Promise<void> {
  return attempt(async () => {
    const entries = await entriesOfOpenTabs()
    await useSnapshotStore().saveTabSet({ id, name, time: Date.now(), entries })
    toast(
      'success',
      t('tabSets.saved', { name }),
      t('tabSets.count', entries.length)
    )
  }, t('tabSets.saveFailed'))
}

export async function saveOpenTabs(): Promise<void> {
  const name = await prompt({
    title: t('tabSets.saveTitle'),
    message: t('tabSets.nameMessage')
  })
  if (name === undefined) return
  await saveAs(newId(), name.trim() || formatExactly(Date.now()))
}

/**
 * Opens every entry of a set and reports the result. If one fails, the others
 * still open.
 */
async function openAll({ name, entries }: TabSet): Promise<void> {
  const names = {
    unchanged: [] as string[],
    restored: [] as string[],
    copy: [] as string[]
  }
  const failures: string[] = []
  const differing: string[] = []
  let front: WorkflowHandle | undefined
  for (const entry of entries) {
    const workflow = workflowName(entry.historyId)
    try {
      const { tab, how, differs } = await reopen(entry)
      names[how].push(workflow)
      if (differs) differing.push(workflow)
      if (entry.active) front = tab
    } catch (error) {
      failures.push(`${workflow}: ${errorMessage(error)}`)
    }
  }
  if (front) await switchToWorkflow(front)

  const notes = (['restored', 'copy'] as const)
    .filter((how) => names[how].length > 0)
    .map((how) => t(`tabSets.${how}`, { names: names[how].join(', ') }))
  if (differing.length > 0) {
    notes.push(t('restore.differing', { names: differing.join(', ') }))
  }
  const detail = [...failures, ...notes].join('\n')
  if (failures.length > 0)
    toast('error', t('tabSets.openFailed', { name }), detail)
  else if (differing.length > 0)
    toast('warn', t('tabSets.opened', { name }), detail)
  else toast(detail ? 'info' : 'success', t('tabSets.opened', { name }), detail)
}

export async function openTabSet(set: TabSet): Promise<void> {
  if (opening.value) return
  opening.value = set.id
  await attempt(() => openAll(set))
  opening.value = undefined
}

async function rename(set: TabSet): Promise<void> {
  const answer = await prompt({
    title: t('tabSets.renameTitle'),
    message: t('tabSets.renameMessage'),
    defaultValue: set.name
  })
  const name = answer?.trim()
  if (name) await useSnapshotStore().saveTabSet({ ...set, name })
}

async function update({ id, name }: TabSet): Promise<void> {
  const isSure = await confirm({
    title: t('tabSets.updateTitle'),
    message: t('tabSets.updateMessage', { name })
  })
  if (isSure) await saveAs(id, name)
}

async function remove({ id, name }: TabSet): Promise<void> {
  const isSure = await confirm({
    title: t('tabSets.deleteTitle'),
    message: t('tabSets.deleteMessage', { name }),
    destructive: true
  })
  if (isSure) await useSnapshotStore().removeTabSet(id)
}

export function tabSetMenu(set: TabSet): MenuEntry[] {
  const actions = [
    ['rename', 'pi pi-pencil', rename],
    ['update', 'pi pi-sync', update],
    ['delete', 'pi pi-trash', remove]
  ] as const
  return actions.map(([key, icon, action]) => ({
    label: t(`tabSets.${key}`),
    icon,
    command: () => attempt(() => action(set))
  }))
}
