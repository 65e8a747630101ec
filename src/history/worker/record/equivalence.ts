/** Finds the stored version that a captured state equals, as far as the user's work goes. */
import type { Change } from '@/workflow/change'
import { allNodes, nodeKey } from '@/workflow/graph/walk'
import type { WorkflowWithWidgetNames } from '@/workflow/types'
import { sameValue, stableText } from '@/workflow/values'

import type { VersionEntry } from '../format/entries'
import { isIncidental } from '../format/incidental'
import type { CaptureRequest } from '../format/jobs'
import type { Repository } from '../repository/repository'
import { incidentalOf, isResize } from './incidentalChanges'
import { changesFrom, currentStateHashOf } from './storedState'

/** What the worker remembers of a tab between its jobs. */
export interface TabMemory {
  historyId?: string
  /** The version that the tab's last capture gave. */
  versionId?: string
  /** The node sizes that ComfyUI or a pack set while the tab showed this version. */
  autoResized?: { versionId: string; sizes: Set<string> }
  /** The `nodeKey` of each node that has shown a result since the user's last input. */
  showing?: Set<string>
  /** The id of the graph that the tab showed at its last capture. */
  graphId?: string
}

export interface State extends Pick<
  CaptureRequest,
  'cause' | 'name' | 'isFresh'
> {
  named: WorkflowWithWidgetNames
  stateHash: string
  /** The history's earlier versions, newest first. */
  versions: VersionEntry[]
  tab: TabMemory
}

/** Returns the newest version that a canvas showed, given all of them newest first. */
export function newestMade(versions: VersionEntry[]): VersionEntry | undefined {
  const { sentFrom } = incidentalOf(versions[0])
  return versions.find(({ id }) => id === sentFrom) ?? versions[0]
}

/** Returns the version that the tab showed last. The newest may be another page's. */
export function previousOf({
  versions,
  tab
}: Pick<State, 'versions' | 'tab'>): VersionEntry | undefined {
  return versions.find(({ id }) => id === tab.versionId) ?? newestMade(versions)
}

/** Whether the state was read before the user could resize a node. */
function isUntouched({ cause, isFresh }: State): boolean {
  return Boolean(isFresh) || cause === 'load' || cause === 'settle'
}

/** Whether the two differ only by changes that the user did not make. */
function differIncidentally(
  version: VersionEntry,
  stored: WorkflowWithWidgetNames,
  state: State
): boolean {
  const { named, tab } = state
  const all = changesFrom(version, stored, named)
  const changes = all.filter((it) => !isIncidental(incidentalOf(version), it))
  const sizeOf = ({ id, after }: Change): string => id + stableText(after)
  const known = tab.autoResized?.versionId === version.id && tab.autoResized
  const isAutomatic = (change: Change): boolean =>
    isResize(change) &&
    (isUntouched(state) ||
      (known && known.sizes.has(sizeOf(change))) ||
      Boolean(tab.showing?.has(nodeKey(change.graph, change.node ?? ''))))
  if (!changes.every(isAutomatic)) return false
  // With no change at all, the hashes differ by widget names, which are worth
  // storing, or by the names that a pack gave to inputs, which are not.
  const onlyNamesDiffer = all.length === 0
  if (onlyNamesDiffer && !sameValue(stored.widgetNames, named.widgetNames)) {
    return false
  }
  if (changes.length > 0 || (onlyNamesDiffer && !known)) {
    const sizes = new Set(changes.map(sizeOf))
    tab.autoResized = { versionId: version.id, sizes }
  }
  return true
}

function mayDifferIncidentally(version: VersionEntry, state: State): boolean {
  const { tab } = state
  return Boolean(
    version.incidental ||
    isUntouched(state) ||
    tab.showing ||
    tab.autoResized?.versionId === version.id
  )
}

/** Whether the nodes hold the same values, the results that they show included. */
function haveSameValues(...pair: WorkflowWithWidgetNames[]): boolean {
  const [a, b] = pair.map(({ workflow }) =>
    allNodes(workflow)
      .map(({ node }) => stableText([node.id, node.widgets_values]))
      .sort()
  )
  return sameValue(a, b)
}

async function isEquivalent(
  repository: Repository,
  version: VersionEntry,
  state: State,
  isPrevious: boolean
): Promise<boolean> {
  const { cause, name, named, stateHash } = state
  // A second name for one state must not replace the first.
  const knownName = version.labels?.name?.[1]
  if (name && knownName && knownName !== name) return false
  // A stored hash is no proof: release 0.1.0 gave two orders of rows the same one.
  const isSame = (await currentStateHashOf(repository, version)) === stateHash
  if (!isSame && !(isPrevious && mayDifferIncidentally(version, state))) {
    return false
  }
  // A damaged version cannot stand in for the capture.
  const stored = await repository.localWorkflow(version)
  if (!stored) return false
  // A snapshot must have the same results too, since the user may take it to keep one.
  if (cause === 'manual' && !haveSameValues(stored, named)) return false
  return isSame || differIncidentally(version, stored, state)
}

/** Returns the stored version that a capture would only repeat. */
export async function findEquivalent(
  repository: Repository,
  state: State
): Promise<VersionEntry | undefined> {
  const { versions, cause, stateHash } = state
  const previous = previousOf(state)
  const candidates = versions.filter(
    (version, index) =>
      version === previous ||
      (version.state === stateHash && (index === 0 || cause === 'manual'))
  )
  for (const version of candidates) {
    if (await isEquivalent(repository, version, state, version === previous)) {
      return version
    }
  }
  return undefined
}
