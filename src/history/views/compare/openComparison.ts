import type { Version } from '@/history/types'
import { newestFirst } from '@/history/worker/format/clocks'
import { attempt } from '@/host/ui/dialogs'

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
