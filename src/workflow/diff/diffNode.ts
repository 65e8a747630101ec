import { createChange } from '../change'
import type { Change, ChangeLocation, NodeState } from '../change'
import { nodeAttributes } from '../graph/attributes'
import type { Attributes } from '../graph/attributes'
import { differingMembers } from '../graph/members'
import type { NodeModel } from '../graph/model'
import { nodeTitle } from '../graph/walk'
import type { Definitions } from '../graph/walk'
import { labelledValues } from '../graph/widgets'
import type { NodeJson } from '../types'
import { paired, sameValue } from '../values'
import { diffValues } from './diffValues'
import { markFollowersWithin } from './followers'

/** The kinds of attribute that hold what a pack or the user put there, object or not. */
const FREE_FORM = new Set(['property', 'data', 'setting'])

export function diffAttributes(
  place: ChangeLocation,
  before: Attributes,
  after: Attributes
): Change[] {
  const changes: Change[] = []
  for (const [, old, now] of paired(before, after)) {
    const attribute = old ?? now
    if (!attribute || sameValue(old?.value, now?.value)) continue
    const { kind, field } = attribute
    const sides = { before: old?.value, after: now?.value }
    // An empty object is left out of the attributes, so a missing side may be one.
    const members = FREE_FORM.has(kind)
      ? differingMembers(sides.before ?? {}, sides.after ?? {})
      : [[]]
    for (const member of members) {
      const part = member.length > 0 && { member }
      changes.push(createChange(place, { kind, field, ...sides, ...part }))
    }
  }
  return changes
}

/** The node's JSON with its widget names inside, so that a change needs nothing else. */
export function embedWidgetNames({ json, widgetNames }: NodeModel): NodeJson {
  if (!widgetNames.some(Boolean) || !Array.isArray(json.widgets_values)) {
    return json
  }
  const entries = labelledValues(json, widgetNames).map(({ name, value }) => [
    name,
    value
  ])
  return { ...json, widgets_values_named: Object.fromEntries(entries) }
}

export interface NodeSide {
  node: NodeModel | undefined
  definitions: Definitions
}

function stateOf({ node, definitions }: NodeSide): NodeState | undefined {
  return (
    node && {
      title: nodeTitle(node.json, definitions),
      isInstance: definitions.has(node.json.type),
      json: embedWidgetNames(node)
    }
  )
}

/** What differs in one node, apart from its links. */
export function diffNode(
  place: ChangeLocation,
  before: NodeSide,
  after: NodeSide
): Change[] {
  const [old, now] = [before.node, after.node]
  if (!old || !now || old.json.type !== now.json.type) {
    const kind = !old ? 'node-added' : !now ? 'node-removed' : 'node-replaced'
    const sides = { before: stateOf(before), after: stateOf(after) }
    return [createChange(place, { kind, ...sides })]
  }
  return markFollowersWithin([
    ...diffValues(
      place,
      labelledValues(old.json, old.widgetNames),
      labelledValues(now.json, now.widgetNames)
    ),
    ...diffAttributes(
      place,
      nodeAttributes(old.json, before.definitions.has(old.json.type)),
      nodeAttributes(now.json, after.definitions.has(now.json.type))
    )
  ])
}
