import { t } from '@/ui/i18n'

import { formatSummary } from '../compare/formatSummary'
import type { Version } from '../types'

export function versionTitle({ name, summary }: Version): string {
  return name || formatSummary(summary)
}

/** Why the version was stored, unless its summary or its run says so already. */
export function causeText(version: Version): string | undefined {
  const { cause, beforeReplacement } = version
  if (beforeReplacement) return t('historyTab.beforeReplacement')
  return cause === 'edit' || cause === 'run'
    ? undefined
    : t(`historyTab.causes.${cause}`)
}
