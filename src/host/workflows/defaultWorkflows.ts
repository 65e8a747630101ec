import type { WorkflowJson } from '@/workflow/types'
import { isRecord, recordsIn, stableText } from '@/workflow/values'

interface ComfyWindow {
  comfyAPI: { defaultGraph?: Record<string, unknown> }
}

function contentSignature(graph: Record<string, unknown>): string {
  return stableText(
    recordsIn(graph.nodes).map((node) => [
      node.id,
      node.type,
      node.pos,
      node.widgets_values
    ])
  )
}

/** Whether this is one of the graphs that ComfyUI opens when it has nothing to restore. */
export function isDefaultWorkflow(workflow: WorkflowJson): boolean {
  const { defaultGraph = {} } = (window as unknown as ComfyWindow).comfyAPI
  return Object.values(defaultGraph)
    .filter(isRecord)
    .some(
      (graph) =>
        recordsIn(graph.nodes).length === recordsIn(workflow.nodes).length &&
        contentSignature(graph) === contentSignature(workflow)
    )
}
