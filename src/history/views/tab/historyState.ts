import type { HistoryInfo } from '@/history/types'
import { formatBytes, formatDay, formatNumber } from '@/ui/format'
import { t } from '@/ui/i18n'

/**
 * The states of a history's workflow, in the order in which the Workflows page
 * lists them.
 */
export const HISTORY_STATES = [
  'open',
  'closed',
  'neverSaved',
  'deleted'
] as const

type HistoryState = (typeof HISTORY_STATES)[number]

export const STATE_ICONS: Record<HistoryState, string> = {
  open: 'pi pi-file-edit',
  closed: 'pi pi-file',
  neverSaved: 'pi pi-file-plus',
  deleted: 'pi pi-trash'
}

/** Returns a line such as "Yesterday · 120 versions · 1.2 MB". */
export function describeUse({
  updated,
  versions,
  bytes
}: Pick<HistoryInfo, 'updated' | 'versions' | 'bytes'>): string {
  const amounts = { count: formatNumber(versions), size: formatBytes(bytes) }
  return `${formatDay(updated)} · ${t('historyTab.usage', amounts, versions)}`
}

export function stateOf({ open, saved, deleted }: HistoryInfo): HistoryState {
  if (open) return 'open'
  if (deleted) return 'deleted'
  return saved ? 'closed' : 'neverSaved'
}
