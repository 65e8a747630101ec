/** Tells the changes that runs and loads make on a canvas from the user's edits. */
import { alteredPart, isBookkeeping } from '@/workflow/change'
import type { Change } from '@/workflow/change'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import { allNodes, nodeKey } from '@/workflow/graph/walk'
import type { GraphId } from '@/workflow/graph/walk'
import { isConversion } from '@/workflow/packs/conversions'
import type {
  NodeJson,
  ShownResult,
  WorkflowWithWidgetNames
} from '@/workflow/types'
import { sameValue, stableText } from '@/workflow/values'

import type { Incidental, VersionEntry } from '../format/entries'
import { partitionIdOf } from '../format/ids'
import {
  isAnyResult,
  isIncidental,
  isShownResult,
  withLoadChanges,
  withResults
} from '../format/incidental'
import { stampAfter } from '../format/merge'
import type { Repository } from '../repository/repository'
import type { LoadCheck } from './loadCheck'
import { changesFrom } from './storedState'

export function isResize({ kind, field }: Change): boolean {
  return kind === 'layout' && field === 'size'
}

/** Whether a change only adds bookkeeping or a widget, so that nothing of the user's is touched. */
function isAddition(change: Change): boolean {
  const isNew = alteredPart(change, 'before') === undefined
  return isNew && (isBookkeeping(change) || change.kind === 'value')
}

export function incidentalOf(version?: VersionEntry): Incidental {
  return version?.incidental?.[1] ?? {}
}

/**
 * Returns what to leave out when a version is compared with an earlier one: its
 * own results, and what any load in its history changed.
 */
export async function readIncidental(
  repository: Repository,
  versionId: string
): Promise<Incidental> {
  const { shown } = incidentalOf(await repository.version(versionId))
  const partition = await repository.partition(partitionIdOf(versionId))
  const all = partition
    .versions()
    .flatMap((it) => incidentalOf(it).loaded ?? [])
  return { shown, loaded: all.length > 0 ? [...new Set(all)] : undefined }
}

/** The changes from a version to a canvas, without those known to be incidental. */
function madeChanges(
  version: VersionEntry,
  stored: WorkflowWithWidgetNames,
  canvas: WorkflowWithWidgetNames
): Change[] {
  const known = incidentalOf(version)
  return changesFrom(version, stored, canvas).filter(
    (it) => !isIncidental(known, it)
  )
}

export function withIncidental(
  version: VersionEntry,
  known: Incidental,
  now: number
): VersionEntry {
  if (sameValue(known, incidentalOf(version))) return version
  const stamp = stampAfter(version.incidental?.[0], now)
  return { ...version, incidental: [stamp, known] }
}

async function storeIncidental(
  { localStore, now }: Repository,
  version: VersionEntry,
  known: Incidental
): Promise<void> {
  const entry = withIncidental(version, known, now())
  if (entry === version) return
  await localStore.write(partitionIdOf(version.id), { entries: [entry] })
}

/** A workflow of one node, whose changes have the same ids as in the whole one. */
function alone(
  graphId: GraphId,
  node: NodeJson,
  names: string[] = []
): WorkflowWithWidgetNames {
  const subgraphs = [{ id: graphId ?? '', name: '', nodes: [node] }]
  return {
    workflow:
      graphId === null
        ? { nodes: [node] }
        : { nodes: [], definitions: { subgraphs } },
    widgetNames: { [nodeKey(graphId, node.id)]: names }
  }
}

/** Notes, in the version that a tab shows, what one of its nodes did with a result. */
export async function noteResult(
  repository: Repository,
  version: VersionEntry,
  graphId: GraphId,
  { before, after }: Required<ShownResult>['change']
): Promise<void> {
  const stored = await repository.localWorkflow(version)
  if (!stored) return
  const key = nodeKey(graphId, after.json.id)
  const own = allNodes(stored.workflow).find(
    (it) => nodeKey(it.graphId, it.node.id) === key
  )?.node
  const old = alone(graphId, before.json, before.widgetNames)
  const base =
    own?.type === after.json.type
      ? alone(graphId, own, stored.widgetNames[key])
      : old
  // What differed from the version before the result came is not the result's doing.
  const identity = (change: Change): string =>
    change.id + stableText(alteredPart(change, 'after'))
  const earlier = new Set(diffWorkflows(base, old).map(identity))
  const results = diffWorkflows(
    base,
    alone(graphId, after.json, after.widgetNames)
  ).filter(
    // A seed decides the next run, so the version of that run must have it.
    (change) => !change.seed && !change.layout && !earlier.has(identity(change))
  )
  if (results.length === 0) return
  const known = withResults(incidentalOf(version), results)
  await storeIncidental(repository, version, known)
}

/**
 * If ComfyUI was given this version and only did its bookkeeping, converted it or dropped results, notes
 * those changes in it and returns true.
 */
export async function noteReload(
  repository: Repository,
  version: VersionEntry,
  { input, named }: LoadCheck
): Promise<boolean> {
  const stored = input && (await repository.localWorkflow(version))
  if (!stored) return false
  const known = incidentalOf(version)
  const given = diffWorkflows(stored, { ...stored, workflow: input })
  const isKnown = (it: Change): boolean =>
    it.layout || isIncidental(known, it) || isAnyResult(known, it, 'after')
  if (!given.every(isKnown)) return false

  const replaced = new Set(given.map(({ id }) => id))
  const wasResult = (change: Change): boolean =>
    replaced.has(change.id) || isShownResult(known, change, 'before')
  const changes = madeChanges(version, stored, named).filter((it) => !it.layout)
  const tests = [isBookkeeping, isAddition, wasResult, isConversion]
  if (!changes.every((change) => tests.some((test) => test(change))))
    return false
  await storeIncidental(repository, version, withLoadChanges(known, changes))
  return true
}

/** Notes what packs have added to or converted on a version's canvas while the user touched nothing. */
export async function noteAdditions(
  repository: Repository,
  version: VersionEntry,
  canvas: WorkflowWithWidgetNames
): Promise<void> {
  const stored = await repository.localWorkflow(version)
  if (!stored) return
  const changes = madeChanges(version, stored, canvas)
  const content = changes.filter(({ layout }) => !layout)
  if (!content.every((it) => isAddition(it) || isConversion(it))) return
  const known = withLoadChanges(incidentalOf(version), content)
  await storeIncidental(repository, version, known)
}

/** Notes what packs have converted on a fresh tab's canvas, whatever else has changed. */
export async function noteConversions(
  repository: Repository,
  version: VersionEntry,
  canvas: WorkflowWithWidgetNames
): Promise<void> {
  const stored = await repository.localWorkflow(version)
  if (!stored) return
  const changes = madeChanges(version, stored, canvas).filter(isConversion)
  const known = withLoadChanges(incidentalOf(version), changes)
  await storeIncidental(repository, version, known)
}
