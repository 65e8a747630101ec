/** Compares what ComfyUI was given with what it made of it. */
import type { Version } from '@/history/types'
import { parseJson, toHostJson } from '@/workflow/json'
import { findLosses } from '@/workflow/losses/findLosses'
import type { Loss } from '@/workflow/losses/findLosses'
import type { NamedWorkflow, WorkflowJson } from '@/workflow/types'
import { isRecord, recordOr, sameValue } from '@/workflow/values'

import type { Moment } from '../format/clocks'
import type { VersionEntry } from '../format/entries'
import type { CaptureRequest, SuspectedLoss } from '../format/jobs'
import { sameContent, stateOf } from '../format/stateHash'
import { markBeforeLoss } from '../repository/annotations'
import { homeOf, versionView } from '../repository/listings'
import { parseNamed } from '../repository/repository'
import type { Archive } from '../repository/repository'
import { keepOriginal } from './originals'

/** A load, or the first capture after one. */
export interface LoadCheck {
  /** What the tab shows. */
  named: NamedWorkflow
  /** What ComfyUI was asked to build. */
  input?: WorkflowJson
  /** What lay on the disk. */
  file?: WorkflowJson
  /** What the input has and the tab does not. */
  losses: Loss[]
}

/** Gives undefined for text that is no workflow: it must not cost the capture. */
function parseWorkflow(text?: string): WorkflowJson | undefined {
  try {
    const json = text && parseJson(text)
    if (!isRecord(json) || !Array.isArray(json.nodes)) return undefined
    // This fails for a list of nodes that the rest could not read either.
    stateOf(unnamed(json as WorkflowJson))
    return json as WorkflowJson
  } catch {
    return undefined
  }
}

function unnamed(workflow: WorkflowJson): NamedWorkflow {
  return { workflow, widgetNames: {} }
}

function withoutView(workflow: WorkflowJson): WorkflowJson {
  return { ...workflow, extra: { ...recordOr(workflow.extra), ds: undefined } }
}

/** Whether ComfyUI was given the file itself, and not a draft or another graph. */
export function isInputTheFile({ input, file }: LoadCheck): boolean {
  if (!input || !file) return false
  const stateInHost = stateOf(unnamed(toHostJson(file)))
  return sameContent(stateInHost, stateOf(unnamed(input)))
}

/** The workflow under the version's widget names, if the version has its content. */
export async function namedAs(
  { contents }: Archive,
  workflow: WorkflowJson,
  version: VersionEntry | undefined
): Promise<NamedWorkflow | undefined> {
  const text = version && (await contents.read(version))
  if (!text) return undefined
  const named = { workflow, widgetNames: parseNamed(text).widgetNames }
  return sameContent(stateOf(named), version.state) ? named : undefined
}

export function checkLoad(
  named: NamedWorkflow,
  { load, file }: Pick<CaptureRequest, 'load' | 'file'>
): LoadCheck {
  const input = parseWorkflow(load?.input)
  const losses =
    input && !load?.isDefault ? findLosses(unnamed(input), named) : []
  return { named, input, file: parseWorkflow(file), losses }
}

interface Context {
  historyId: string
  job: Moment & { id: string }
  /** Newest first. */
  versions: VersionEntry[]
  /** The version that the tab showed last. */
  previous?: VersionEntry
}

/**
 * Keeps the file if the load made something else of it, and the input if the
 * load lost part of it. Gives the version that has what was lost.
 */
export async function keepWhatWasLoaded(
  archive: Archive,
  check: LoadCheck,
  { historyId, job, versions, previous }: Context
): Promise<VersionEntry | undefined> {
  const { named, input, file, losses } = check
  const isLossy = losses.length > 0
  if (file && !sameValue(withoutView(file), withoutView(named.workflow))) {
    const saved = versions.find(({ cause }) => cause === 'save')
    const original = (await namedAs(archive, file, saved)) ?? unnamed(file)
    const kept = await keepOriginal(archive, historyId, original, job)
    if (isLossy && isInputTheFile(check)) return kept
  }
  if (!isLossy || !input) return undefined
  if (await namedAs(archive, input, previous)) return previous
  return keepOriginal(archive, historyId, unnamed(input), job)
}

/** For a state whose subgraphs were gone before ComfyUI got it. */
export async function suspectLostSubgraphs(
  archive: Archive,
  whole: VersionEntry,
  named: NamedWorkflow
): Promise<SuspectedLoss> {
  const lossIds = findLosses(parseNamed(await archive.text(whole.id)), named)
    .filter(({ kind }) => kind === 'subgraph')
    .map(({ id }) => id)
  return { versionId: whole.id, lossIds, isNew: true }
}

/**
 * Marks the whole version if the canvas still lacks what the load seemed to
 * lose. Gives undefined if it does not, or if the user has been told before.
 */
export async function confirmLoss(
  archive: Archive,
  { versionId, lossIds, isNew }: SuspectedLoss,
  canvas: string
): Promise<{ version: Version; losses: Loss[] } | undefined> {
  const [shelf, historyId] = await homeOf(archive, versionId)
  const whole = shelf.get('version', versionId)
  if (!whole || (whole.labels?.beforeLoss?.[1] && !isNew)) return undefined
  const before = parseNamed(await archive.text(versionId))
  const suspected = new Set(lossIds)
  const losses = findLosses(before, parseNamed(canvas)).filter(({ id }) =>
    suspected.has(id)
  )
  if (losses.length === 0) return undefined
  const marked = await markBeforeLoss(archive, versionId)
  return { version: versionView(shelf, marked, historyId), losses }
}
