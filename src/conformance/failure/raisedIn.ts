import { t } from '@/ui/i18n'

import type { Failure } from '../report'

/** Says whose code raised, why the prompt was refused, or what may stop a server. */
export function raisedInText(failure: Failure): string | undefined {
  const { kind, reason, raised_in, out_of_memory } = failure
  if (kind === 'refused') return reason
  if (kind === 'died') return t('failure.diedHint')
  // Memory runs out in whichever code asks for it last.
  if (!raised_in || out_of_memory) return undefined
  const { pack, in_workflow } = raised_in
  if (pack === 'ComfyUI') return t('failure.raisedInCore')
  return t(in_workflow ? 'failure.raisedIn' : 'failure.raisedInUnused', {
    pack
  })
}
