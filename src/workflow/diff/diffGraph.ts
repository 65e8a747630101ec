import { createChange } from '../change'
import type { Change, ChangeLocation } from '../change'
import { graphAttributes } from '../graph/attributes'
import { groupLayoutKey, groupTitle, pairGroups } from '../graph/groups'
import { sourceIdentity } from '../graph/links'
import { PORT_LISTS, portIdentity, portsOf } from '../graph/model'
import type { GraphModel } from '../graph/model'
import { readRouting, routingIdentity } from '../graph/routing'
import { nodeTitle } from '../graph/walk'
import type { Definitions } from '../graph/walk'
import type { GraphJson } from '../types'
import { paired, recordsIn, sameValue } from '../values'
import { diffAttributes, diffNode } from './diffNode'
import { renamedInputs } from './renamedInputs'

export interface GraphSide extends GraphModel {
  definitions: Definitions
}

function nodeLocation(
  place: ChangeLocation,
  node: string,
  before: GraphSide,
  after: GraphSide
): ChangeLocation {
  const side = after.nodes.has(node) ? after : before
  const json = side.nodes.get(node)?.json
  const title = json && nodeTitle(json, side.definitions)
  return { ...place, node, nodeType: json?.type, title }
}

function diffLinks(
  place: ChangeLocation,
  before: GraphSide,
  after: GraphSide
): Change[] {
  const renamed = renamedInputs(before, after)
  return [...paired(before.links, after.links)].flatMap(([key, old, now]) => {
    const link = old ?? now
    const isSame =
      (old && sourceIdentity(old.source, before.definitions)) ===
      (now && sourceIdentity(now.source, after.definitions))
    if (!link || isSame || renamed.has(key)) return []
    return createChange(nodeLocation(place, link.target, before, after), {
      kind: 'link',
      field: link.input,
      before: old?.source,
      after: now?.source
    })
  })
}

function diffPorts(
  place: ChangeLocation,
  kind: 'input' | 'output',
  before: GraphJson,
  after: GraphJson
): Change[] {
  const list = PORT_LISTS[kind]
  const [old, now] = [portsOf(before, list), portsOf(after, list)]
  const [oldNames, newNames] = [[...old.keys()], [...now.keys()]]
  const changes = [...paired(old, now)].flatMap(([field, from, to]) => {
    if ((from && portIdentity(from)) === (to && portIdentity(to))) return []
    const index = {
      before: from && oldNames.indexOf(field),
      after: to && newNames.indexOf(field)
    }
    return createChange(place, { kind, field, before: from, after: to, index })
  })
  const order = {
    before: oldNames.filter((name) => now.has(name)),
    after: newNames.filter((name) => old.has(name))
  }
  if (!sameValue(order.before, order.after)) {
    changes.push(createChange(place, { kind: 'layout', field: list, ...order }))
  }
  return changes
}

function diffGroups(
  place: ChangeLocation,
  beforeGraph: GraphJson,
  afterGraph: GraphJson
): Change[] {
  const [old, now] = [
    recordsIn(beforeGraph.groups),
    recordsIn(afterGraph.groups)
  ]
  const pairs = pairGroups(old, now)
  const kept = new Set(pairs.values())
  const indexes: { before?: number; after?: number }[] = [
    ...old.map((_, before) => ({ before, after: pairs.get(before) })),
    ...now.flatMap((_, after) => (kept.has(after) ? [] : { after }))
  ]
  return indexes.flatMap((index) => {
    const [before, after] = [old[index.before ?? -1], now[index.after ?? -1]]
    const kinds: ('group' | 'group-layout')[] = []
    if (!before || !after || groupTitle(before) !== groupTitle(after)) {
      kinds.push('group')
    }
    if (before && after && groupLayoutKey(before) !== groupLayoutKey(after)) {
      kinds.push('group-layout')
    }
    return kinds.map((kind) =>
      createChange(place, { kind, before, after, index })
    )
  })
}

function diffRouting(
  place: ChangeLocation,
  old: GraphModel,
  now: GraphModel
): Change[] {
  const before = readRouting(old.json, old.links)
  const after = readRouting(now.json, now.links)
  return routingIdentity(before) === routingIdentity(after)
    ? []
    : [createChange(place, { kind: 'layout', field: 'routing', before, after })]
}

/** What differs inside one graph that both sides have. */
export function diffGraph(
  place: ChangeLocation,
  before: GraphSide,
  after: GraphSide
): Change[] {
  const isRoot = place.graph === null
  return [
    ...[...paired(before.nodes, after.nodes)].flatMap(([id, old, now]) =>
      diffNode(
        nodeLocation(place, id, before, after),
        { node: old, definitions: before.definitions },
        { node: now, definitions: after.definitions }
      )
    ),
    ...diffLinks(place, before, after),
    ...diffPorts(place, 'input', before.json, after.json),
    ...diffPorts(place, 'output', before.json, after.json),
    ...diffGroups(place, before.json, after.json),
    ...diffAttributes(
      place,
      graphAttributes(before.json, isRoot),
      graphAttributes(after.json, isRoot)
    ),
    ...diffRouting(place, before, after)
  ]
}
