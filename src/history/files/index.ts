import type { Contribution } from '@/host/contribution'
import { toast } from '@/host/dialogs'
import { t } from '@/ui/i18n'

import { useSnapshotStore } from '../snapshotStore'
import {
  compareWithFile,
  exportHistories,
  importFiles,
  moveIn,
  offerAnswered,
  takeValuesFromFile
} from './actions'
import { createBackup } from './exporting'
import FileDialogs from './FileDialogs.vue'
import { importOpened, readFile } from './importing'

async function exportActiveHistory(): Promise<void> {
  const id = useSnapshotStore().activeHistoryId
  if (id) await exportHistories(id)
  else toast('info', t('files.noHistory'))
}

export function createFiles(): Contribution {
  return {
    settings: [offerAnswered],
    overlays: [FileDialogs],
    commands: [
      { id: 'Backtrail.History.Import', run: () => importFiles() },
      { id: 'Backtrail.History.ImportSnapshotManager', run: moveIn },
      { id: 'Backtrail.History.Export', run: exportActiveHistory },
      { id: 'Backtrail.History.ExportAll', run: () => exportHistories() },
      { id: 'Backtrail.History.CompareWithFile', run: () => compareWithFile() },
      { id: 'Backtrail.History.TakeValues', run: takeValuesFromFile }
    ]
  }
}

/** This area's part of `window.backtrail.history`. */
export const filesApi = {
  async import(file: File): Promise<{ added: number; skipped: number }> {
    const opened = await readFile(file)
    const { added, known, bad } = await importOpened(file.name, opened)
    return { added, skipped: known + bad }
  },

  /** Without an id, every history. */
  async export(
    historyId?: string,
    { keepSecrets = false }: { keepSecrets?: boolean } = {}
  ): Promise<Blob> {
    return (await createBackup(historyId ?? undefined, () => keepSecrets)).zip
  }
}
