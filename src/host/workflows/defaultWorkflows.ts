import type { DefaultWorkflows } from '@/workflow/graph/defaults'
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

export function defaultWorkflows(): DefaultWorkflows {
  const { defaultGraph = {} } = (window as unknown as ComfyWindow).comfyAPI
  const workflows = Object.values(defaultGraph).filter(isRecord)
  return { name: 'Unsaved Workflow', workflows: workflows as WorkflowJson[] }
}

/** Whether ComfyUI is about to load a graph that it opens when it has nothing to restore. */
export function isDefaultWorkflow(workflow: WorkflowJson): boolean {
  return defaultWorkflows().workflows.some(
    (graph) =>
      recordsIn(graph.nodes).length === recordsIn(workflow.nodes).length &&
      contentSignature(graph) === contentSignature(workflow)
  )
}
