import { allNodes } from '@/workflow/graph/walk'

import type { ImportedVersion, ImportResult, ImportTarget } from '../types'
import type { RemoteEngine } from './workerClient'

type Call = <Result>(
  ask: (engine: RemoteEngine) => Promise<Result>
) => Promise<Result>

/** Small enough that copying a batch to the worker does not hold up the page. */
const BATCH_NODES = 2000
const BATCH_VERSIONS = 250

/**
 * Sends `items`, oldest first, to the worker in batches. A failure keeps the
 * earlier batches.
 */
export async function importVersions(
  call: Call,
  target: ImportTarget,
  items: Iterable<ImportedVersion> | AsyncIterable<ImportedVersion>
): Promise<ImportResult> {
  const historyId = await call((engine) => engine.importTarget(target))
  const result: ImportResult = {
    historyId,
    added: 0,
    skipped: 0,
    versionIds: new Map()
  }
  let batch: ImportedVersion[] = []
  let nodes = 0
  let previousId: string | undefined

  async function send(): Promise<void> {
    const { added, skipped, versionIds } = await call((engine) =>
      engine.importBatch(historyId, batch, previousId)
    )
    result.added += added
    result.skipped += skipped
    for (const [key, id] of versionIds) {
      result.versionIds.set(key, id)
      previousId = id
    }
    batch = []
    nodes = 0
  }

  for await (const item of items) {
    batch.push(item)
    nodes += allNodes(item.workflow).length
    if (nodes >= BATCH_NODES || batch.length >= BATCH_VERSIONS) await send()
  }
  if (batch.length > 0) await send()
  return result
}
