/** Keeps each history with its workflow through saves, renames and copies. */
import {
  onWorkflowCreated,
  onWorkflowDeleted,
  onWorkflowSaved
} from '@/host/workflows/workflowFiles'
import { onWorkflowClosed, onWorkflowRenamed } from '@/host/workflows/workflows'
import type { WorkflowHandle } from '@/host/workflows/workflows'
import type { WorkflowJson } from '@/workflow/types'

import type { JobRequest, Subject } from '../worker/format/jobs'
import { useLostWorkStore } from './lostWorkStore'
import { locationOf, recordOf, subjectOf } from './tabRecords'

interface Capturer {
  submit(tab: WorkflowHandle, request: JobRequest, subject?: Subject): void
  saved(tab: WorkflowHandle, workflow: WorkflowJson): void
  closed(): void
}

export function followFiles({ submit, saved, closed }: Capturer): void {
  const neverSaved = new WeakSet<WorkflowHandle>()

  onWorkflowCreated((tab, beginning) => {
    neverSaved.add(tab)
    const record = recordOf(tab)
    record.restored = beginning.kind === 'draft'
    if (!('source' in beginning)) return
    const { kind, source } = beginning
    const { historyId, install } = recordOf(source)
    record.install = install
    record.origin = { kind, name: source.name, ...(historyId && { historyId }) }
  })

  onWorkflowRenamed((tab, oldPath) => {
    const before = { ...subjectOf(tab), path: oldPath }
    submit(tab, { kind: 'move', to: locationOf(tab) }, before)
  })

  onWorkflowSaved((tab, workflow) => {
    if (neverSaved.delete(tab)) {
      // With `saved: true`, the lookup would find the history of an overwritten
      // file.
      const before = { ...subjectOf(tab), saved: false }
      submit(tab, { kind: 'move', to: locationOf(tab) }, before)
    }
    saved(tab, workflow)
  })

  onWorkflowClosed((tab) => {
    closed()
    submit(tab, { kind: 'close' })
    // A file keeps its record, and is read from the disk again when it reopens.
    Object.assign(recordOf(tab), { loads: 0, suspected: [] })
    useLostWorkStore().withdraw((item) => item.tab === tab)
  })

  onWorkflowDeleted((file) => submit(file, { kind: 'delete' }))
}
