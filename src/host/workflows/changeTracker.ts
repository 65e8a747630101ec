import type { WorkflowJson } from '@/workflow/types'

import { hostWorkflowOf } from './workflowHandles'
import type { WorkflowHandle } from './workflowHandles'

/** ComfyUI's record of a tab's states, which is what its undo runs on. */
export interface ChangeTracker {
  activeState: WorkflowJson
  /** What was last loaded or saved. */
  initialState: WorkflowJson
  undoQueue: WorkflowJson[]
  redoQueue: WorkflowJson[]
  /** True during an undo or a redo. */
  _restoringState: boolean
  /** While this is above 0, the host makes no undo steps. */
  changeCount: number
  /** Frontend 1.41 has only `checkState`, which later ones warn about. */
  captureCanvasState?(): void
  checkState(): void
  /** Loads the last of `source`, and adds the state before it to `target`. */
  updateState(source: WorkflowJson[], target: WorkflowJson[]): Promise<void>
  /** Updates the tab's unsaved mark, and announces `activeState` as an edit. */
  updateModified(previous?: WorkflowJson): void
}

/** A closed file has none, nor has a tab that has not been shown yet. */
export function trackerOf(tab: WorkflowHandle): ChangeTracker | null {
  return hostWorkflowOf(tab).changeTracker as ChangeTracker | null
}
