import { attempt } from '@/host/dialogs'

import { newestFirst } from '../storage/clocks'
import type { Version } from '../types'
import { useComparisonStore } from './comparisonStore'

export function compareWithCanvas(version: Version): Promise<void> {
  return attempt(() =>
    useComparisonStore().open({
      before: { kind: 'version', version },
      after: { kind: 'canvas' }
    })
  )
}

export function compareVersions(a: Version, b: Version): Promise<void> {
  const [before, after] = newestFirst(a, b) > 0 ? [a, b] : [b, a]
  return attempt(() =>
    useComparisonStore().open({
      before: { kind: 'version', version: before },
      after: { kind: 'version', version: after }
    })
  )
}
