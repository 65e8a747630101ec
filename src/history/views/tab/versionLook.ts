import type { Version } from '@/history/types'
import { formatSummary } from '@/history/wording/formatSummary'
import { t } from '@/ui/i18n'

export function versionTitle({ name, summary, original }: Version): string {
  if (name) return name
  if (original) return t('historyTab.original')
  // Only the new seed is shown. A row has no room for two, and the old one is
  // of little use.
  const seeds =
    summary.scope === 'seed' ? summary.items.map(({ after }) => after) : []
  return seeds.length > 0
    ? t('historyTab.newSeed', { seed: [...new Set(seeds)].join(', ') })
    : formatSummary(summary)
}

/** Returns why the version was stored, unless its summary or its run says so already. */
export function causeText(version: Version): string | undefined {
  const { cause, beforeReplacement, beforeLoss } = version
  if (beforeLoss) return t('historyTab.beforeLoss')
  if (beforeReplacement) return t('historyTab.beforeReplacement')
  return version.original || cause === 'edit' || cause === 'run'
    ? undefined
    : t(`historyTab.causes.${cause}`)
}
