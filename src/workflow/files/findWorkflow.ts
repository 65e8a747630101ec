import type { WorkflowJson } from '../types'
import { isRecord, type JsonRecord, asRecord } from '../values'
import { FileError } from './fileError'
import { parseDocument } from './jsonText'

/** Whether it has a usable id. Ids become keys of objects, so `constructor` is not one. */
function hasId(value: unknown): value is JsonRecord {
  return (
    isRecord(value) &&
    ['string', 'number'].includes(typeof value.id) &&
    !(String(value.id) in {})
  )
}

/** The path of the first part that no workflow schema allows, such as `nodes[3]`. */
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

/** Returns the value unchanged if its nodes and definitions have the shape of a workflow. */
export function toWorkflow(value: unknown): WorkflowJson {
  const flaw = findFlaw(value)
  if (flaw) throw new FileError('invalidWorkflow', flaw)
  return value as WorkflowJson
}

/** Whether the value is an API-format prompt, or the text of one. */
function isPrompt(value: unknown): boolean {
  if (typeof value === 'string') return value.includes('"class_type"')
  return Object.values(asRecord(value)).some(
    (node) => isRecord(node) && 'class_type' in node
  )
}

/** The value itself, or the workflow inside a file's metadata or a `/prompt` request. */
export function findWorkflow(value: unknown): WorkflowJson {
  const json = asRecord(value)
  if ('nodes' in json) return toWorkflow(json)
  const { workflow } = asRecord(asRecord(json.extra_data).extra_pnginfo ?? json)
  if (workflow) {
    return findWorkflow(
      typeof workflow === 'string' ? parseDocument(workflow) : workflow
    )
  }
  const hasPrompt = isPrompt(json) || isPrompt(json.prompt)
  throw new FileError(hasPrompt ? 'promptOnly' : 'noWorkflow')
}
