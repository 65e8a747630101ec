import type { ApiPrompt, RefusedRun } from '@/host/runs/runs'
import { isLink } from '@/workflow/runs/promptLinks'
import { asRecord } from '@/workflow/values'

import type { Failure } from '../report'

/** Returns a refusal in the form of a failure. Nothing ran, so its inputs have no values. */
export function refusedFailure(
  prompt: ApiPrompt,
  { nodeId = '', nodeType = '', reason }: RefusedRun['refusal']
): Failure {
  const inputs = Object.entries(asRecord(prompt[nodeId]?.inputs)).flatMap(
    ([name, input]) =>
      isLink(input)
        ? { name, node_id: String(input[0]), text: '', facts: {} }
        : []
  )
  return {
    kind: 'refused',
    node_id: nodeId,
    node_type: nodeType,
    reason,
    inputs,
    causes: [],
    frames: []
  }
}
