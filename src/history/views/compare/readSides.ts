import { useCaptureStore } from '@/history/capture/captureStore'
import { recordOf } from '@/history/capture/tabRecords'
import { useStorageStore } from '@/history/client/storageStore'
import { useSnapshotStore } from '@/history/snapshotStore'
import type { Incidental } from '@/history/worker/format/entries'
import { withIncidentalOf } from '@/history/worker/format/incidental'
import { readLiveGraph } from '@/host/canvas/liveGraph'
import { activeWorkflow } from '@/host/workflows/workflows'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

import type { ComparisonRequest, Side } from './comparison'

async function read(side: Side): Promise<WorkflowWithWidgetNames> {
  if (side.kind === 'canvas') return readLiveGraph()
  return side.kind === 'workflow'
    ? side.named
    : useSnapshotStore().readNamed(side.version.id)
}

async function versionIdOf(side: Side): Promise<string | undefined> {
  if (side.kind === 'workflow') return undefined
  if (side.kind === 'version') return side.version.id
  await useCaptureStore().idle()
  const tab = activeWorkflow()
  return tab && recordOf(tab).versionId
}

/** A canvas can be compared with a file even while the worker is down. */
async function incidentalOf(side: Side): Promise<Incidental> {
  const id = await versionIdOf(side)
  return id
    ? useStorageStore()
        .call((engine) => engine.incidental(id))
        .catch(() => ({}))
    : {}
}

/** Reads both sides of a comparison, so that they differ only by what the user made. */
export async function readSides({
  before,
  after
}: ComparisonRequest): Promise<
  [before: WorkflowWithWidgetNames, after: WorkflowWithWidgetNames]
> {
  // Take the incidental changes from the newer side: the canvas, or else the later
  // version. A file has none.
  const isBeforeNewer = before.kind === 'canvas' || after.kind === 'workflow'
  const [old, now, known] = await Promise.all([
    read(before),
    read(after),
    incidentalOf(isBeforeNewer ? before : after)
  ])
  return isBeforeNewer
    ? [old, withIncidentalOf(now, old, known)]
    : [withIncidentalOf(old, now, known), now]
}
