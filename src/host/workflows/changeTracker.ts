import type { WorkflowJson } from '@/workflow/types'

import { hostWorkflowOf } from './workflowHandles'
import type { WorkflowHandle } from './workflowHandles'

/** ComfyUI's record of a tab's states, on which its undo and redo are built. */
export interface ChangeTracker {
  activeState: WorkflowJson
  /** The state that was last loaded or saved. */
  initialState: WorkflowJson
  undoQueue: WorkflowJson[]
  redoQueue: WorkflowJson[]
  /** True during an undo or a redo. */
  _restoringState: boolean
  /** While this is above 0, the host makes no undo steps. */
  changeCount: number
  /**
   * Records the canvas as an undo step if it has changed. Frontend 1.41 has
   * only `checkState`, which later ones warn about.
   */
  captureCanvasState?(): void
  checkState(): void
  /** Loads the last of `source`, and adds the state before it to `target`. */
  updateState(source: WorkflowJson[], target: WorkflowJson[]): Promise<void>
  /** Updates the tab's unsaved mark, and announces `activeState` as an edit. */
  updateModified(previous?: WorkflowJson): void
}

/**
 * Returns a tab's tracker. It is null for a closed file, and for a tab that has
 * not been shown yet.
 */
export function trackerOf(tab: WorkflowHandle): ChangeTracker | null {
  return hostWorkflowOf(tab).changeTracker as ChangeTracker | null
}
