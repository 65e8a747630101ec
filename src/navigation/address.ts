import { resolveExecutionId, type TrailStep } from '@/workflow/graph/instances'
import type { WorkflowJson } from '@/workflow/types'

import { describeTrail, followInstances, graphOf } from './place'
import { instancesOf, trailTo, type Place } from './place'

/** The query parameters that Backtrail owns. */
export const PARAMETERS = ['workflow', 'node', 'via'] as const

/** The parts of a URL that name a place. `graph` is the hash. */
export type Address = {
  [Part in (typeof PARAMETERS)[number] | 'graph']?: string
}

interface Resolution {
  trail: TrailStep[]
  nodeId?: string
  /** The parts that name nothing in this workflow. */
  wrong: ('graph' | 'node' | 'via')[]
}

export function addressOf(
  place: Place,
  outline: WorkflowJson,
  isSaved: boolean
): Address {
  const instances = instancesOf(place)
  const address: Address = { graph: graphOf(place) ?? outline.id }
  if (isSaved) address.workflow = place.workflow
  if (place.node) {
    address.node = [...instances, place.node.id].join(':')
  } else {
    const shortest = describeTrail(trailTo(outline, graphOf(place)) ?? [])
    const via = instances.join(':')
    if (via !== instancesOf({ trail: shortest }).join(':')) address.via = via
  }
  return address
}

export function linkTo(base: string, address: Address): string {
  const query = PARAMETERS.flatMap((name) => {
    const value = address[name]
    if (value === undefined) return []
    return `${name}=${encodeURIComponent(value).replaceAll('%3A', ':')}`
  })
  const hash = address.graph ? `#${encodeURIComponent(address.graph)}` : ''
  return `${base}/?${query.join('&')}${hash}`
}

/**
 * Finds where an address leads in a workflow: to its node, or else to its graph,
 * or else as far along its instances as they exist.
 */
export function resolveAddress(
  outline: WorkflowJson,
  { graph, node, via }: Address
): Resolution {
  const nodeIds = node?.split(':').slice(0, -1) ?? []
  const viaIds = via?.split(':') ?? []
  const viaTrail = followInstances(outline, viaIds)
  const placed = node ? resolveExecutionId(outline, node) : undefined
  const graphTrail = graph
    ? trailTo(outline, graph === outline.id ? null : graph, [viaIds, nodeIds])
    : undefined

  const wrong: Resolution['wrong'] = []
  if (graph && !graphTrail) wrong.push('graph')
  if (node && !placed) wrong.push('node')
  if (viaTrail.length < viaIds.length) wrong.push('via')

  if (placed) {
    return { trail: placed.trail, nodeId: String(placed.node.id), wrong }
  }
  const nearest = via ? viaTrail : followInstances(outline, nodeIds)
  return { trail: graphTrail ?? nearest, wrong }
}
