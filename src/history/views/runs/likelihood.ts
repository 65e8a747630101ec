/** Ranks changes of the graph and of its environment by how likely each broke a run. */
import type { RunFailure } from '@/history/types'
import type { EnvironmentChange } from '@/ui/changes'

import { COMFYUI } from './environment/diffEnvironments'
import type { Environment } from './environment/runEnvironment'

/** The likeliest first. */
const RANKS = [
  'failedNode',
  'raisingPack',
  'nodePack',
  'traceback',
  'raisingCore',
  'upstream',
  'inUse',
  'everyRun',
  'otherEdit',
  'otherPack',
  'otherPackage'
] as const

export interface Likelihood {
  rank: (typeof RANKS)[number]
  /** Orders changes of one rank, such as by the distance from the failed node. */
  within?: number
}

export interface Evidence extends Pick<RunFailure, 'raisedIn' | 'touched'> {
  /** The type of the node at fault, and that of the node that failed. */
  nodeTypes: (string | undefined)[]
  /** The environments of the bad run and of the good one. */
  environments: Environment[]
  /** How far a node lies upstream of the fault, by its execution id; -1 if it does not. */
  distanceOf(nodeId: string): number
}

const positionOf = ({ rank }: Likelihood): number => RANKS.indexOf(rank)

export function likeliestFirst(a: Likelihood, b: Likelihood): number {
  return positionOf(a) - positionOf(b) || (a.within ?? 0) - (b.within ?? 0)
}

/** Whether the failed node, what feeds it or the traceback touches what changed. */
export function isTouched(likelihood: Likelihood): boolean {
  return positionOf(likelihood) <= RANKS.indexOf('upstream')
}

/** Whether nothing ties it to the run. One update can bring dozens of these. */
export function isLongTail(likelihood: Likelihood): boolean {
  return positionOf(likelihood) >= RANKS.indexOf('otherPack')
}

/** The likelihood of a change at a node, by its distance as `Evidence` gives it. */
export function likelihoodAt(distance: number): Likelihood | undefined {
  if (distance < 0) return undefined
  return { rank: distance === 0 ? 'failedNode' : 'upstream', within: distance }
}

export function likelihoodOf(
  change: EnvironmentChange,
  { nodeTypes, raisedIn, touched = [], environments, distanceOf }: Evidence
): Likelihood {
  if (change.kind === 'file') {
    const nodes = (change.after ?? change.before)?.nodes ?? []
    const distances = nodes.map(distanceOf).filter((it) => it >= 0)
    const [nearest = -1] = distances.sort((a, b) => a - b)
    return likelihoodAt(nearest) ?? { rank: 'everyRun' }
  }
  const { kind, name, event } = change
  const is = (other?: string): boolean =>
    other?.toLowerCase() === name.toLowerCase()
  // A pack that no longer loads is known to have the node only from the good run.
  const nodePacks = environments.flatMap((it) => Object.entries(it.nodePacks))
  const hasNode = nodePacks.some(
    ([type, pack]) => nodeTypes.includes(type) && is(pack)
  )

  if (kind === 'core' && name === COMFYUI)
    return { rank: is(raisedIn) || hasNode ? 'raisingCore' : 'inUse' }
  if (kind === 'pack' && is(raisedIn)) return { rank: 'raisingPack' }
  if (kind === 'pack' && hasNode) return { rank: 'nodePack' }
  if (touched.some(is))
    return { rank: 'traceback', within: touched.findIndex(is) }
  if (kind === 'package') return { rank: 'otherPackage' }
  if (kind !== 'pack') return { rank: 'everyRun' }
  if (nodePacks.some(([, pack]) => is(pack))) return { rank: 'inUse' }
  return { rank: event === 'stoppedLoading' ? 'everyRun' : 'otherPack' }
}
