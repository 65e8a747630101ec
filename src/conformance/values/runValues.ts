/** What went through the wires of a run, as `/backtrail/values` gives it, and how two runs compare. */
import * as v from 'valibot'

import { t, te } from '@/ui/i18n'
import type { Output } from '@/workflow/runs/sockets'

import { factsSchema, type Facts, type Failure } from '../report'

const descriptionSchema = v.object({
  text: v.string(),
  facts: factsSchema,
  elements: v.number()
})

const runValuesSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    values: v.record(v.string(), v.array(descriptionSchema)),
    links: v.record(
      v.string(),
      v.record(v.string(), v.tuple([v.string(), v.number()]))
    )
  })
)

export type Description = v.InferOutput<typeof descriptionSchema>
export type RunValues = v.InferOutput<typeof runValuesSchema>

/** The values of a failed run, and those of the last good run before it. */
export interface ComparedValues {
  good: RunValues
  bad: RunValues
}

export interface Growth {
  output: Output
  before: Description
  after: Description
  factor: number
}

/** Resampling overshoots 0..1 by this much, which says nothing about a failure. */
const OVERSHOOT = 0.25
/** Rounding to whole latent cells changes a factor by less than this. */
const LEAST_GROWTH = 1.05
const MAX_GROWTHS = 3

/** Returns undefined for a text that is damaged, as one from a backup can be. */
export function parseValues(text: string | undefined): RunValues | undefined {
  const { success, output } = v.safeParse(runValuesSchema, text)
  return success ? output : undefined
}

export function descriptionOf(
  { values }: RunValues,
  output: Output | undefined
): Description | undefined {
  return output && values[output[0]]?.[output[1]]
}

/** Returns a description in the host's language, or in English if it has a fact that we do not know. */
export function descriptionText({
  text,
  facts
}: Pick<Description, 'text' | 'facts'>): string {
  const entries = Object.entries(facts)
  if (!entries.every(([name]) => te(`facts.${name}`))) return text
  return entries
    .map(([name, n]) => t(`facts.${name}`, { n: String(n) }, n === 1 ? 1 : 2))
    .join(t('values.separator'))
}

/** Each seed gives another range, so only whether a range is the usual one is compared. */
function comparable({ range, ...facts }: Facts): string {
  const ends = String(range ?? '0..1')
    .split('..')
    .map(Number)
  const isUsual = ends.every((end) => Math.abs(end - 0.5) <= 0.5 + OVERSHOOT)
  return JSON.stringify([facts, isUsual, ends.every(Number.isFinite)])
}

/** Returns what an input of the failed node got in the good run, if that was different. */
export function differingInput(
  { good, bad }: ComparedValues,
  { node_id, inner_node_type, inputs }: Failure,
  name: string
): Description | undefined {
  // An expansion's nodes have other inputs than the node that made them.
  if (inner_node_type) return undefined
  const [before, returned] = [good, bad].map((run) =>
    descriptionOf(run, run.links[node_id]?.[name])
  )
  // The failure has the value after conversions, so it only stands in.
  const after = returned ?? inputs.find((it) => it.name === name && it.text)
  if (!before || !after) return undefined
  // A range is known only where a check has read the tensor.
  const hasRanges = 'range' in before.facts && 'range' in after.facts
  const [was, is] = [before, after].map(({ facts }) =>
    comparable(hasRanges ? facts : { ...facts, range: '0..1' })
  )
  return was === is ? undefined : before
}

/** Returns the outputs that grew the most, without those that only passed a growth on. */
export function findGrowth({ good, bad }: ComparedValues): Growth[] {
  function growthOf(output: Output): Growth | undefined {
    const [before, after] = [good, bad].map((it) => descriptionOf(it, output))
    if (!before?.elements || !after) return undefined
    return { output, before, after, factor: after.elements / before.elements }
  }

  // A value without tensors, such as a pack's bundle, hides what it carries.
  const reaching = new Map<string, number>()
  function factorReaching(nodeId: string): number {
    if (!reaching.has(nodeId)) {
      reaching.set(nodeId, 1)
      const factors = Object.values(bad.links[nodeId] ?? {}).map(
        (source) => growthOf(source)?.factor ?? factorReaching(source[0])
      )
      reaching.set(nodeId, Math.max(1, ...factors))
    }
    return reaching.get(nodeId) ?? 1
  }

  return Object.entries(bad.values)
    .flatMap(([nodeId, outputs]) =>
      outputs.flatMap((_, index) => growthOf([nodeId, index]) ?? [])
    )
    .filter((it) => it.factor > factorReaching(it.output[0]) * LEAST_GROWTH)
    .sort((a, b) => b.factor - a.factor)
    .slice(0, MAX_GROWTHS)
}
