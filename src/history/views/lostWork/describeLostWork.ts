import type { LostWork } from '@/history/capture/lostWorkStore'
import { displayTitle } from '@/host/canvas/nodeTitles'
import { formatMoment } from '@/ui/format'
import { t } from '@/ui/i18n'
import { LOSS_KINDS } from '@/workflow/losses/findLosses'
import type { Loss } from '@/workflow/losses/findLosses'

const EXAMPLES = 3

function countLosses(losses: Loss[]): string {
  return LOSS_KINDS.flatMap((kind) => {
    const count = losses.filter((loss) => loss.kind === kind).length
    return count > 0 ? t(`lostWork.counts.${kind}`, count) : []
  }).join(t('lostWork.separator'))
}

/** Returns a sentence such as "Loading “Portrait” dropped 2 links, 1 value." */
export function describeLostWork(item: LostWork): string {
  const { kind, name, version } = item
  return t(`lostWork.${kind}`, {
    name,
    moment: formatMoment(version.time),
    losses: kind === 'load' ? countLosses(item.losses) : ''
  })
}

/** Lists the first few things that a load lost, such as "Resize: 480". */
export function lossExamples(item: LostWork): string | undefined {
  if (item.kind !== 'load') return undefined
  const examples = item.losses
    .slice(0, EXAMPLES)
    .map(({ kind, title, detail = '' }) =>
      t(`lostWork.examples.${kind}`, { title: displayTitle(title), detail })
    )
  if (item.losses.length > EXAMPLES) examples.push('…')
  return examples.join(t('lostWork.separator'))
}
