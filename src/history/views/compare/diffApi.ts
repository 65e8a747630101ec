import { withWidgetNames } from '@/host/canvas/definedWidgets'
import { alignWith } from '@/workflow/align/alignWith'
import type { Change } from '@/workflow/change'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import { FileError } from '@/workflow/files/fileError'
import { toWorkflow } from '@/workflow/files/findWorkflow'
import { parseJson, stringifyJson } from '@/workflow/json'
import type { WorkflowWithWidgetNames, WorkflowJson } from '@/workflow/types'

function checked(workflow: unknown, argument: string): WorkflowWithWidgetNames {
  try {
    // ComfyUI's own objects hold proxies, which cannot be cloned.
    const text = stringifyJson(toWorkflow(workflow))
    return withWidgetNames(parseJson(text) as WorkflowJson)
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    throw new TypeError(
      `backtrail.diff: "${argument}" is not a workflow: ${error.detail} is missing or malformed. Pass parsed workflow JSON, not text or an API-format prompt.`,
      { cause: error }
    )
  }
}

/** `window.backtrail.diff`. Node ids are those of `after`. */
export async function diffApi(
  before: WorkflowJson,
  after: WorkflowJson
): Promise<Change[]> {
  const [old, now] = [checked(before, 'before'), checked(after, 'after')]
  return diffWorkflows(alignWith(old, now), now)
}
