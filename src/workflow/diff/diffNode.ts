import { createChange } from '../change'
import type { Change, ChangeLocation, NodeState } from '../change'
import { nodeAttributes } from '../graph/attributes'
import type { Attributes } from '../graph/attributes'
import type { NodeModel } from '../graph/model'
import { nodeTitle } from '../graph/walk'
import type { Definitions } from '../graph/walk'
import { isSeed, labelledValues } from '../graph/widgets'
import type { WidgetValue } from '../graph/widgets'
import type { NodeJson } from '../types'
import { paired, sameValue } from '../values'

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
    changes.push(createChange(place, { kind, field, ...sides }))
  }
  return changes
}

/**
 * The widget names under which to compare two nodes' values. A side without
 * names takes the other's if the lists agree; otherwise values are compared by
 * index.
 */
function agreedNames(before: string[], after: string[]): [string[], string[]] {
  const fits = (name: string, index: number): boolean =>
    !name || !after[index] || name === after[index]
  if (before.length === after.length && before.every(fits)) {
    const merged = before.map((name, index) => name || (after[index] ?? ''))
    return [merged, merged]
  }
  const isNameless = (names: string[]): boolean =>
    names.length > 0 && !names.some(Boolean)
  return isNameless(before) || isNameless(after)
    ? [before.map(() => ''), after.map(() => '')]
    : [before, after]
}

function diffValues(
  place: ChangeLocation,
  before: NodeModel,
  after: NodeModel
): Change[] {
  const names = agreedNames(before.widgetNames, after.widgetNames)
  const old = labelledValues(before.json, names[0])
  const now = labelledValues(after.json, names[1])
  const indexes = (values: WidgetValue[]): Map<string, number> =>
    new Map(values.map(({ name }, index) => [name, index]))

  const changes: Change[] = []
  for (const [field, from, to] of paired(indexes(old), indexes(now))) {
    const sides = {
      before: old[from ?? -1]?.value,
      after: now[to ?? -1]?.value
    }
    if (sameValue(sides.before, sides.after)) continue
    changes.push(
      createChange(place, {
        kind: 'value',
        field,
        ...sides,
        index: { before: from, after: to },
        seed: isSeed(old, from ?? -1) && isSeed(now, to ?? -1)
      })
    )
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
  return [
    ...diffValues(place, old, now),
    ...diffAttributes(
      place,
      nodeAttributes(old.json, before.definitions.has(old.json.type)),
      nodeAttributes(now.json, after.definitions.has(now.json.type))
    )
  ]
}
