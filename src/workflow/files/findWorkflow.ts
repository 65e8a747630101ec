import type { WorkflowJson } from '../types'
import { isRecord, type JsonRecord } from '../values'
import type { Embedded } from './embedded'
import { FileError } from './fileError'
import { parseDocument } from './jsonDocument'

/** Ids become keys of objects, where one such as `constructor` is taken. */
function hasId(value: unknown): value is JsonRecord {
  return (
    isRecord(value) &&
    ['string', 'number'].includes(typeof value.id) &&
    !(String(value.id) in {})
  )
}

/** The path of the first part that is not what every workflow schema has. */
function findFlaw(graph: unknown): string | undefined {
  if (!isRecord(graph) || !Array.isArray(graph.nodes)) return 'nodes'
  const node = graph.nodes.findIndex((node) => !hasId(node))
  if (node !== -1) return `nodes[${node}]`
  if (!isRecord(graph.definitions)) return
  const subgraphs = graph.definitions.subgraphs ?? []
  if (!Array.isArray(subgraphs)) return 'definitions.subgraphs'
  for (const [index, subgraph] of subgraphs.entries()) {
    // An empty definition may come without its list of nodes.
    const flaw = hasId(subgraph) ? findFlaw({ nodes: [], ...subgraph }) : 'id'
    if (flaw) return `definitions.subgraphs[${index}].${flaw}`
  }
}

/** Checks the outline only, and changes nothing: all schemas stay as they are. */
export function toWorkflow(value: unknown): WorkflowJson {
  const flaw = findFlaw(value)
  if (flaw) throw new FileError('invalidWorkflow', flaw)
  return value as WorkflowJson
}

function isPrompt(value: unknown): boolean {
  return (
    isRecord(value) &&
    Object.values(value).some((node) => isRecord(node) && 'class_type' in node)
  )
}

export function fromEmbedded({ workflow, prompt }: Embedded): WorkflowJson {
  const value =
    typeof workflow === 'string' && workflow
      ? parseDocument(workflow)
      : workflow
  if (!value) throw new FileError(prompt ? 'promptOnly' : 'noWorkflow')
  return findWorkflow(value)
}

/** The value itself, or the workflow inside image metadata or a `/prompt` request. */
export function findWorkflow(value: unknown): WorkflowJson {
  if (!isRecord(value)) throw new FileError('noWorkflow')
  if ('nodes' in value) return toWorkflow(value)
  const info = isRecord(value.extra_data) && value.extra_data.extra_pnginfo
  return fromEmbedded({
    workflow: isRecord(info) ? info.workflow : value.workflow,
    prompt: isPrompt(value) || isPrompt(value.prompt)
  })
}
