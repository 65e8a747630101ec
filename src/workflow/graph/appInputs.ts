import type { WorkflowJson } from '../types'
import { asRecord } from '../values'
import { definitionsOf } from './walk'

/** The start of a widget's id, which is `<graph id>:<node id>:<name>`. */
const GRAPH_ID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}(?=:[^:]+:)/i

/**
 * Returns the workflow under another id. An app names its inputs by the id of
 * their graph, so those of the root graph follow it.
 */
export function withGraphId(
  workflow: WorkflowJson,
  id: string | undefined
): WorkflowJson {
  const extra = asRecord(workflow.extra)
  const app = asRecord(extra.linearData)
  if (!id || !Array.isArray(app.inputs)) return { ...workflow, id }

  const definitions = definitionsOf(workflow)
  const inputs = app.inputs.map((input: unknown) => {
    if (!Array.isArray(input) || typeof input[0] !== 'string') return input
    const widgetId = input[0].replace(GRAPH_ID, (graphId) =>
      definitions.has(graphId) ? graphId : id
    )
    return [widgetId, ...input.slice(1)]
  })
  return {
    ...workflow,
    id,
    extra: { ...extra, linearData: { ...app, inputs } }
  }
}
