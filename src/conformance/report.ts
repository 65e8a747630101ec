/** What the Python side sends. docs/http.md describes the fields. */
import * as v from 'valibot'

export const modes = ['off', 'report', 'image', 'all', 'error'] as const
export const severities = ['error', 'warning', 'note'] as const

const mode = v.picklist(modes)
const text = v.string()
const optionalText = v.nullable(text)

const findingSchema = v.object({
  node_id: text,
  node_type: text,
  pack: text,
  pack_version: optionalText,
  output_index: v.nullable(v.number()),
  output_name: optionalText,
  type: optionalText,
  rule: text,
  severity: v.picklist(severities),
  expected: text,
  received: text,
  message: text,
  impact: text,
  hint: text,
  params: v.record(text, text),
  converted: v.boolean(),
  repaired_by: v.nullable(mode),
  cached: v.boolean(),
  inherited_from: optionalText,
  consumer: v.nullable(
    v.object({ node_id: text, node_type: text, input_name: text })
  ),
  in_expansion: v.boolean()
})

export const reportSchema = v.object({
  prompt_id: text,
  mode,
  status: v.picklist(['running', 'success', 'error', 'interrupted']),
  started: v.number(),
  failure: v.nullable(
    v.object({ node_id: text, node_type: text, causes: v.array(v.number()) })
  ),
  findings: v.array(findingSchema)
})

export const newsSchema = v.object({
  prompt_id: text,
  start: v.number(),
  findings: v.array(findingSchema)
})

export const statusSchema = v.object({
  default_mode: mode,
  problem: optionalText,
  unsupported: optionalText,
  versions: v.object({
    backtrail: optionalText,
    comfyui: text,
    python: text,
    torch: text
  })
})

export type Mode = v.InferOutput<typeof mode>
export type Finding = v.InferOutput<typeof findingSchema>
export type Report = v.InferOutput<typeof reportSchema>
export type News = v.InferOutput<typeof newsSchema>
export type Status = v.InferOutput<typeof statusSchema>
