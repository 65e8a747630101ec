import { useSnapshotStore } from '@/history/snapshotStore'
import type { Version } from '@/history/types'
import { isUntouched } from '@/history/worker/format/identity'
import { toast } from '@/host/ui/dialogs'
import { t } from '@/ui/i18n'
import { stringifyJson } from '@/workflow/json'
import { collectSecrets } from '@/workflow/secrets/detection'
import { createRedactor, findSecrets } from '@/workflow/secrets/redaction'

import { fileTime, safeFileName, saveFile } from './browserFiles'
import { exportBackup, type Exported, type KeepSecrets } from './exportBackup'
import { useFilesStore } from './filesStore'
import { countText, withRefusal, countSentences } from './messages'

async function askToKeep(count: number): Promise<boolean> {
  const answer = await useFilesStore().ask({
    title: countText('secrets.title', count),
    message: t('files.secrets.message'),
    choices: (['leaveOut', 'keep'] as const).map((id) => ({
      id,
      icon: id === 'keep' ? 'pi pi-lock-open' : 'pi pi-lock',
      label: t(`files.secrets.${id}`),
      hint: t(`files.secrets.${id}Hint`)
    }))
  })
  return answer === 'keep'
}

/** Creates the backup of one history, or of all if there is no id. */
export function createBackup(
  historyId: string | undefined,
  keepSecrets: KeepSecrets
): Promise<Exported> {
  const store = useSnapshotStore()
  const done = useFilesStore().run(async (job) => {
    // Go on if saving fails, since that is when a backup is needed most.
    await store.flush().catch(() => undefined)
    await store.refresh().catch(() => undefined)
    const histories = store.histories.filter((history) =>
      historyId === undefined ? !isUntouched(history) : history.id === historyId
    )
    if (historyId !== undefined && histories.length === 0) {
      throw new Error(t('files.unknownHistory', { id: historyId }))
    }
    return exportBackup(store, histories, keepSecrets, job)
  })
  return withRefusal(t('files.cannotExport'), done)
}

export async function saveBackup(historyId?: string): Promise<void> {
  const { zip, versions, name, ...omitted } = await createBackup(
    historyId,
    askToKeep
  )
  const title = historyId === undefined ? 'Backtrail' : name
  saveFile(zip, safeFileName([title, fileTime(Date.now())], 'zip'))
  toast(
    omitted.unreadable > 0 ? 'warn' : 'success',
    countText('exported', versions),
    countSentences(omitted)
  )
}

export async function saveVersion(version: Version): Promise<void> {
  const store = useSnapshotStore()
  const named = await store.readNamed(version.id)
  const history = store.histories.find(({ id }) => id === version.historyId)
  const title = [history?.name ?? '', version.name ?? fileTime(version.time)]

  const secrets = collectSecrets('', title, new Set())
  findSecrets(named, secrets)
  if (secrets.size > 0 && (await askToKeep(secrets.size))) secrets.clear()

  const redactor = createRedactor(secrets)
  const json = stringifyJson(redactor.workflow(named), 2)
  saveFile(
    new Blob([json], { type: 'application/json' }),
    safeFileName(redactor.value(title), 'json')
  )
  if (secrets.size > 0) toast('info', countText('secretsLeftOut', secrets.size))
}
