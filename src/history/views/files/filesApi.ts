import { useSnapshotStore } from '@/history/snapshotStore'
import { toast } from '@/host/ui/dialogs'
import { t } from '@/ui/i18n'

import { exportHistories } from './actions'
import { createBackup } from './exporting'
import { importOpened, readFile } from './importing'

export async function exportActiveHistory(): Promise<void> {
  const id = useSnapshotStore().activeHistoryId
  if (id) await exportHistories(id)
  else toast('info', t('files.noHistory'))
}

/** `import` and `export` of `window.backtrail.history`. */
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
