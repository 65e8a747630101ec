import { t } from '@/ui/i18n'
import type { Change } from '@/workflow/change'
import { clip } from '@/workflow/describe/excerpts'
import { isSecret } from '@/workflow/secrets/detection'

import { changeName, describeChange } from './describeChange'

/** The notice shows unasked, perhaps on a shared screen, so it masks secrets. */
function excerpt({ field = '' }: Change, text: string): string {
  if (text === '') return t('compare.empty')
  return isSecret(field, text) ? '•••' : clip(text)
}

/** A change from what was meant to what the canvas has, as one line. */
export function describeDifference(difference: Change): string {
  const name = changeName(difference)
  const { before, after } = describeChange(difference)
  if (before === undefined || after === undefined) return name
  const isLost = difference.kind === 'value' && difference.after === undefined
  return t(isLost ? 'restore.lost' : 'restore.difference', {
    name,
    meant: excerpt(difference, before),
    actual: excerpt(difference, after)
  })
}
