/** What menus, commands and drops do. Each reports its own failure. */
import type { Version } from '@/history/types'
import { withWidgetNames } from '@/host/canvas/definedWidgets'
import { readLiveGraph } from '@/host/canvas/liveGraph'
import { toast } from '@/host/ui/dialogs'
import { activeWorkflow } from '@/host/workflows/workflows'
import { t } from '@/ui/i18n'
import type { MenuEntry } from '@/ui/menu'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

import { useComparisonStore } from '../compare/comparisonStore'
import { droppedFiles, pickFiles } from './browserFiles'
import { saveBackup, saveVersion } from './exporting'
import { useFilesStore } from './filesStore'
import {
  importOpened,
  importSnapshotManager,
  readFile,
  readWorkflow
} from './importing'
import { announceImport, runAction } from './messages'
import { proposeValues } from './proposeValues'
import { offerAnswered } from './settings'

const ICONS = {
  compare: 'pi pi-arrow-right-arrow-left',
  take: 'pi pi-sliders-h',
  add: 'pi pi-plus'
}

async function compare(
  label: string,
  named: WorkflowWithWidgetNames,
  version?: Version
): Promise<void> {
  await useComparisonStore().open({
    before: version ? { kind: 'version', version } : { kind: 'canvas' },
    after: { kind: 'workflow', named, label }
  })
}

function offerValues(fileName: string, named: WorkflowWithWidgetNames): void {
  const proposal = proposeValues(named, readLiveGraph())
  useFilesStore().valueOffer = { ...proposal, fileName, tab: activeWorkflow() }
}

async function importEach(files: File[], historyId?: string): Promise<void> {
  for (const file of files) {
    await runAction(async () => {
      const opened = await readFile(file)
      announceImport(
        file.name,
        await importOpened(file.name, opened, historyId)
      )
    })
  }
}

function withPickedWorkflow(
  use: (fileName: string, named: WorkflowWithWidgetNames) => unknown
): Promise<void> {
  return runAction(async () => {
    const [file] = await pickFiles(false)
    if (file) await use(file.name, await readWorkflow(file))
  })
}

/** Handles a drop. For a single workflow it asks what to do; anything else is imported. */
export function receiveDrop(
  data: DataTransfer,
  historyId?: string
): Promise<void> {
  return runAction(async () => {
    const files = await droppedFiles(data)
    const [file] = files
    if (!file) return toast('info', t('files.drop.noFile'))
    if (files.length > 1) return importEach(files, historyId)

    const opened = await readFile(file)
    if (opened.kind === 'workflow') {
      const use = await useFilesStore().ask({
        title: file.name,
        message: t('files.drop.question'),
        choices: (['compare', 'take', 'add'] as const).map((id) => ({
          id,
          icon: ICONS[id],
          label: t(`files.drop.${id}`),
          hint: t(`files.drop.${id}Hint`)
        }))
      })
      const named = withWidgetNames(opened.workflow)
      if (use === 'compare') return compare(file.name, named)
      if (use === 'take') return offerValues(file.name, named)
    }
    announceImport(file.name, await importOpened(file.name, opened, historyId))
  })
}

export async function importFiles(historyId?: string): Promise<void> {
  await importEach(await pickFiles(true), historyId)
}

/** Compares a picked file with a version, or else with the canvas. */
export function compareWithFile(version?: Version): Promise<void> {
  return withPickedWorkflow((name, named) => compare(name, named, version))
}

export function takeValuesFromFile(): Promise<void> {
  return withPickedWorkflow(offerValues)
}

export function moveIn(): Promise<void> {
  return runAction(async () => {
    const counts = await importSnapshotManager()
    if (counts.added + counts.known + counts.bad === 0) {
      return toast('info', t('files.offer.none'), t('files.offer.noneDetail'))
    }
    announceImport('Snapshot Manager', counts)
    await offerAnswered.set(true)
  })
}

/** Exports one history, or all if there is no id. */
export function exportHistories(historyId?: string): Promise<void> {
  return runAction(() => saveBackup(historyId))
}

export function downloadVersion(version: Version): Promise<void> {
  return runAction(() => saveVersion(version))
}

export function fileMenuItems(historyId: string | undefined): MenuEntry[] {
  const item = (
    key: string,
    icon: string,
    command: () => unknown,
    disabled = false
  ): MenuEntry => ({
    label: t(`files.menu.${key}`),
    icon,
    command,
    disabled
  })
  return [
    item('compare', ICONS.compare, () => compareWithFile()),
    item('take', ICONS.take, takeValuesFromFile),
    { separator: true },
    item('import', 'pi pi-upload', () => importFiles(historyId)),
    item('moveIn', 'pi pi-sign-in', moveIn),
    item(
      'export',
      'pi pi-download',
      () => exportHistories(historyId),
      !historyId
    ),
    item('exportAll', 'pi pi-box', () => exportHistories())
  ]
}
