import { t } from '@/ui/i18n'
import { partName } from '@/workflow/change'
import type { Change } from '@/workflow/change'
import { clip } from '@/workflow/describe/excerpts'
import { isSecret, MASK } from '@/workflow/secrets/detection'

import { changeName, describeChange } from './describeChange'

/**
 * Shortens a value and masks secrets, since the notice appears unasked, perhaps
 * on a shared screen.
 */
function excerpt(difference: Change, text: string): string {
  if (text === '') return t('compare.empty')
  return isSecret(partName(difference), text) ? MASK : clip(text)
}

/** Describes in one line how the canvas differs from what was meant to be on it. */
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
