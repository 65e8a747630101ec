import type { HistoryInfo } from '../types'

/** In the order in which the browser of workflows lists them. */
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

export function stateOf({ open, saved, deleted }: HistoryInfo): HistoryState {
  if (open) return 'open'
  if (deleted) return 'deleted'
  return saved ? 'closed' : 'neverSaved'
}
