import { useSnapshotStore } from '@/history/snapshotStore'
import { attempt, toast } from '@/host/ui/dialogs'
import { formatNumber } from '@/ui/format'
import { t } from '@/ui/i18n'
import { FileError } from '@/workflow/files/fileError'
import { LIMITS } from '@/workflow/files/limits'

import { Cancelled } from './filesStore'
import type { ImportCounts } from './importEntries'

/** The message for a bad file. It is shown but not logged, since it is not a bug. */
class Refusal extends Error {
  constructor(
    readonly summary: string,
    readonly reason: string
  ) {
    super(`${summary}: ${reason}`)
  }
}

/** Awaits `work`, and turns a `FileError` into a `Refusal` with the title `summary`. */
export async function withRefusal<T>(
  summary: string,
  work: Promise<T>
): Promise<T> {
  try {
    return await work
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    const reason = t(`files.faults.${error.fault}`, {
      detail: error.detail,
      gigabytes: LIMITS.fileBytes / 2 ** 30,
      megabytes: LIMITS.jsonBytes / 2 ** 20,
      unpacked: LIMITS.unpackedBytes / 2 ** 30,
      nesting: LIMITS.nesting,
      records: formatNumber(LIMITS.records)
    })
    throw new Refusal(summary, reason)
  }
}

/** Runs what the user asked for, and tells them if it did not happen. */
export function runAction(action: () => Promise<unknown>): Promise<void> {
  return attempt(() =>
    action().catch((error: unknown) => {
      if (error instanceof Refusal) toast('error', error.summary, error.reason)
      else if (!(error instanceof Cancelled)) throw error
      else if (error.stage === 'importing') {
        toast('info', t('files.stopped'), t('files.stoppedDetail'))
      }
    })
  )
}

export function countText(key: string, count: number): string {
  return t(`files.${key}`, { count: formatNumber(count) }, count)
}

/** One sentence for each count that is not 0. */
export function countSentences(counts: Record<string, number>): string {
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([key, count]) => countText(key, count))
    .join(' ')
}

/** Shows an import's counts, and names the history, which may not be the one in view. */
export function announceImport(source: string, counts: ImportCounts): void {
  const { added, known, bad, changedHistories } = counts
  const name = useSnapshotStore().histories.find(({ id }) =>
    changedHistories.has(id)
  )?.name
  const route = t(
    'files.from',
    { source, name, count: changedHistories.size },
    changedHistories.size
  )
  toast(
    bad > 0 ? 'warn' : added > 0 ? 'success' : 'info',
    countText('imported', added),
    `${route} ${countSentences({ known, bad })}`.trim()
  )
}
