/** Reads why the server refused a prompt. */
import { asRecord, isRecord, recordsIn } from '@/workflow/values'

export interface Refusal {
  /** The execution id of the first node at fault. Some refusals name none. */
  nodeId?: string
  nodeType?: string
  /** The server's own words. */
  reason: string
}

/** A refused choice comes with a list of all choices, which says little. */
const CHOICES = / not in (\[|\(list of ).*$/s
const MAX_REASON_LENGTH = 300

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value ? value : undefined
}

/** Returns undefined unless this is ComfyUI's own answer, and not a proxy's. */
export function refusalOf(answer: unknown): Refusal | undefined {
  const { error, node_errors } = asRecord(answer)
  if (!isRecord(error) || !isRecord(node_errors)) return undefined
  const [id, node] = Object.entries(node_errors)[0] ?? []
  const { errors, class_type } = asRecord(node)
  const { message, details, extra_info } = recordsIn(errors)[0] ?? error
  const extra = asRecord(extra_info)
  // A missing node's details only repeat its id.
  const words = [message, !extra.node_id && details]
    .filter(textOf)
    .join(': ')
    .replace(CHOICES, '')
  const cut = words.slice(0, MAX_REASON_LENGTH)
  return {
    nodeId: id ?? textOf(extra.node_id),
    nodeType: textOf(class_type ?? extra.class_type),
    reason: cut === words ? words.trim() : `${cut}…`
  }
}
