/**
 * The reports that the Python side sends (docs/http.md describes the fields), and
 * how they are merged, since answers and socket messages can overtake each other.
 */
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
  convert_for: v.nullish(text),
  in_expansion: v.boolean(),
  file: v.nullish(text),
  against: v.nullish(text),
  against_type: v.nullish(text),
  against_file: v.nullish(text)
})

/** What a value was like, such as `{ images: 2, size: '512×768' }`. Each has a text under `facts`. */
export const factsSchema = v.record(text, v.union([text, v.number()]))

const failureSchema = v.object({
  node_id: text,
  node_type: text,
  causes: v.array(v.number()),
  inputs: v.optional(
    v.array(v.object({ name: text, node_id: text, text, facts: factsSchema })),
    []
  ),
  inner_node_type: v.nullish(text),
  out_of_memory: v.optional(v.boolean()),
  kind: v.optional(v.picklist(['raised', 'refused', 'died']), 'raised'),
  /** Why the server refused the prompt. Only the page knows of such a run. */
  reason: v.optional(text),
  error_type: v.nullish(text),
  raised_in: v.nullish(v.object({ pack: text, in_workflow: v.boolean() })),
  frames: v.optional(
    v.array(
      v.object({
        pack: optionalText,
        package: optionalText,
        file: text,
        line: v.number(),
        function: text
      })
    ),
    []
  )
})

export const reportSchema = v.object({
  prompt_id: text,
  mode,
  status: v.picklist(['running', 'success', 'error', 'interrupted']),
  started: v.number(),
  failure: v.nullable(failureSchema),
  findings: v.array(findingSchema)
})

export const addedSchema = v.object({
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
export type Facts = v.InferOutput<typeof factsSchema>
export type Failure = v.InferOutput<typeof failureSchema>
export type Report = v.InferOutput<typeof reportSchema>
export type AddedFindings = v.InferOutput<typeof addedSchema>
export type Status = v.InferOutput<typeof statusSchema>

export const maxReports = 50

function isAhead(report: Report, other: Report): boolean {
  if (report.started !== other.started) return report.started > other.started
  if (other.status !== 'running') return false
  return (
    report.status !== 'running' ||
    report.findings.length > other.findings.length
  )
}

/** Returns the runs of both lists, newest first, each in its later state. */
export function mergeReports(known: Report[], arrived: Report[]): Report[] {
  const byId = new Map(known.map((report) => [report.prompt_id, report]))
  for (const report of arrived) {
    const other = byId.get(report.prompt_id)
    if (other && !isAhead(report, other)) continue
    // The next server knows where a run died, but not what it had found by then.
    const { findings } = (report.failure?.kind === 'died' && other) || report
    byId.set(report.prompt_id, { ...report, findings })
  }
  return [...byId.values()]
    .sort((a, b) => b.started - a.started)
    .slice(0, maxReports)
}

/**
 * Appends findings. Returns undefined if earlier ones were missed and must be
 * fetched.
 */
export function withAdded(
  known: Report[],
  added: AddedFindings
): Report[] | undefined {
  const report = known.find(({ prompt_id }) => prompt_id === added.prompt_id)
  if (!report || report.findings.length < added.start) return undefined
  const findings = [...report.findings.slice(0, added.start), ...added.findings]
  return mergeReports(known, [{ ...report, findings }])
}

/** Marks as interrupted the running reports that a restarted server has lost. */
export function withLostRunsEnded(
  known: Report[],
  lostIds: Set<string>
): Report[] {
  return known.map((report) =>
    report.status === 'running' && lostIds.has(report.prompt_id)
      ? { ...report, status: 'interrupted' }
      : report
  )
}
