import * as v from 'valibot'

import { useSnapshotStore } from '@/history/snapshotStore'
import type { Run } from '@/history/types'
import type { VirtualLinks } from '@/workflow/runs/virtualLinks'

const stored = v.pipe(
  v.string(),
  v.parseJson(),
  v.array(v.tuple([v.string(), v.array(v.string())]))
)

/** Returns the links that only a run's prompt had. A run from release 0.1 has none. */
export async function virtualLinksOf(run: Run): Promise<VirtualLinks> {
  const text = await useSnapshotStore().runAttachment(run, 'wiring')
  const { success, output } = v.safeParse(stored, text)
  return success ? output : []
}
