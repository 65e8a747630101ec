import { t } from '@/ui/i18n'

import { formatSummary } from '../compare/formatSummary'
import type { Version } from '../types'

export function versionTitle({ name, summary }: Version): string {
  if (name) return name
  // A row has no room for two seeds, and the one that it had before is noise.
  const seeds =
    summary.scope === 'seed' ? summary.items.map(({ after }) => after) : []
  return seeds.length > 0
    ? t('historyTab.newSeed', { seed: [...new Set(seeds)].join(', ') })
    : formatSummary(summary)
}

/** Why the version was stored, unless its summary or its run says so already. */
export function causeText(version: Version): string | undefined {
  const { cause, beforeReplacement } = version
  if (beforeReplacement) return t('historyTab.beforeReplacement')
  return cause === 'edit' || cause === 'run'
    ? undefined
    : t(`historyTab.causes.${cause}`)
}
