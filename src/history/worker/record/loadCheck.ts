/** Compares what ComfyUI was given with what it made of it. */
import type { Version } from '@/history/types'
import { parseJson, toHostJson } from '@/workflow/json'
import { findLosses } from '@/workflow/losses/findLosses'
import type { Loss } from '@/workflow/losses/findLosses'
import type { WorkflowWithWidgetNames, WorkflowJson } from '@/workflow/types'
import { isRecord, asRecord, sameValue } from '@/workflow/values'

import type { Moment } from '../format/clocks'
import type { VersionEntry } from '../format/entries'
import type { CaptureRequest, SuspectedLoss } from '../format/jobs'
import { sameContent, stateHashOf } from '../format/stateHash'
import { markBeforeLoss } from '../repository/annotations'
import { partitionAndHistoryOf, versionView } from '../repository/listings'
import { parseVersionText } from '../repository/repository'
import type { Repository } from '../repository/repository'
import { keepOriginal } from './originals'
import { currentStateHashOf } from './storedState'

/** A tab's workflow beside the sources that it was loaded from. */
export interface LoadCheck {
  /** What the tab shows. */
  named: WorkflowWithWidgetNames
  /** What ComfyUI was asked to build. */
  input?: WorkflowJson
  /** The content of the workflow's file. */
  file?: WorkflowJson
  /** What the input has and the tab does not. */
  losses: Loss[]
}

type Sources = Pick<LoadCheck, 'input' | 'file'>
type Load = Pick<CaptureRequest, 'load' | 'file'>

/**
 * Parses a workflow. Bad text returns undefined, so that it cannot make the
 * capture fail.
 */
function parseWorkflow(text?: string): WorkflowJson | undefined {
  try {
    const json = text && parseJson(text)
    if (!isRecord(json) || !Array.isArray(json.nodes)) return undefined
    // Hashing throws for malformed nodes, which would otherwise break later steps.
    stateHashOf(unnamed(json as WorkflowJson))
    return json as WorkflowJson
  } catch {
    return undefined
  }
}

function unnamed(workflow: WorkflowJson): WorkflowWithWidgetNames {
  return { workflow, widgetNames: {} }
}

function withoutView(workflow: WorkflowJson): WorkflowJson {
  return { ...workflow, extra: { ...asRecord(workflow.extra), ds: undefined } }
}

/** Whether ComfyUI was given the file itself, and not a draft or another graph. */
export function isInputTheFile({ input, file }: Sources): boolean {
  if (!input || !file) return false
  const fileHash = stateHashOf(unnamed(toHostJson(file)))
  return sameContent(fileHash, stateHashOf(unnamed(input)))
}

/** Returns the workflow with the version's widget names, if both have the same content. */
export async function namedAs(
  repository: Repository,
  workflow: WorkflowJson,
  version: VersionEntry | undefined
): Promise<WorkflowWithWidgetNames | undefined> {
  const stored = await repository.localWorkflow(version)
  if (!version || !stored) return undefined
  const named = { workflow, widgetNames: stored.widgetNames }
  const state = await currentStateHashOf(repository, version)
  return sameContent(stateHashOf(named), state) ? named : undefined
}

export function parseSources({ load, file }: Load): Sources {
  return { input: parseWorkflow(load?.input), file: parseWorkflow(file) }
}

export function checkLoad(
  named: WorkflowWithWidgetNames,
  job: Load,
  { input, file }: Sources = parseSources(job)
): LoadCheck {
  const losses =
    input && !job.load?.isDefault ? findLosses(unnamed(input), named) : []
  return { named, input, file, losses }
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
 * Stores the file as an original if the load changed it, and the input if the load
 * lost part of it. Returns the version that has what was lost.
 */
export async function keepWhatWasLoaded(
  repository: Repository,
  check: LoadCheck,
  { historyId, job, versions, previous }: Context
): Promise<VersionEntry | undefined> {
  const { named, input, file, losses } = check
  const isLossy = losses.length > 0
  if (file && !sameValue(withoutView(file), withoutView(named.workflow))) {
    const saved = versions.find(({ cause }) => cause === 'save')
    const original = (await namedAs(repository, file, saved)) ?? unnamed(file)
    const kept = await keepOriginal(repository, historyId, original, job)
    if (isLossy && isInputTheFile(check)) return kept
  }
  if (!isLossy || !input) return undefined
  if (await namedAs(repository, input, previous)) return previous
  return keepOriginal(repository, historyId, unnamed(input), job)
}

/** Lists the subgraphs that a workflow had lost before ComfyUI loaded it. */
export async function suspectLostSubgraphs(
  repository: Repository,
  intact: VersionEntry,
  named: WorkflowWithWidgetNames
): Promise<SuspectedLoss> {
  const lossIds = findLosses(await repository.workflow(intact.id), named)
    .filter(({ kind }) => kind === 'subgraph')
    .map(({ id }) => id)
  return { versionId: intact.id, lossIds, isNew: true }
}

/**
 * Marks the intact version if the canvas still lacks what the load seemed to lose.
 * Returns undefined if nothing is missing, or if the user has been told before.
 */
export async function confirmLoss(
  repository: Repository,
  { versionId, lossIds, isNew }: SuspectedLoss,
  canvas: string
): Promise<{ version: Version; losses: Loss[] } | undefined> {
  const [partition, historyId] = await partitionAndHistoryOf(
    repository,
    versionId
  )
  const intact = partition.get('version', versionId)
  if (!intact || (intact.labels?.beforeLoss?.[1] && !isNew)) return undefined
  const before = await repository.workflow(versionId)
  const suspected = new Set(lossIds)
  const losses = findLosses(before, parseVersionText(canvas)).filter(({ id }) =>
    suspected.has(id)
  )
  if (losses.length === 0) return undefined
  const marked = await markBeforeLoss(repository, versionId)
  return { version: versionView(partition, marked, historyId), losses }
}
