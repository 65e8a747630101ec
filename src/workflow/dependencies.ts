import {
  isDefinitionChange,
  isNodeChange,
  isOneSided,
  isPortChange
} from './change'
import type { Change, LinkChange } from './change'
import { slotNames } from './model/attributes'
import { INPUT_NODE, OUTPUT_NODE } from './model/links'
import type { NodeJson } from './types'
import { groupBy, recordOr } from './values'
import { nodesOf } from './walk'

type Side = 'before' | 'after'

/** Names a node, a definition, or one of a definition's inputs and outputs. */
function thing(kind: string, graph: unknown, name?: unknown): string {
  return `${kind}/${graph}/${name}`
}

/** What the change brings into being or does away with. */
function subjectOf(change: Change): string | undefined {
  const { kind, graph } = change
  if (isNodeChange(change)) return thing('node', graph, change.node)
  if (isDefinitionChange(change)) return thing('subgraph', graph)
  if (isPortChange(change) && isOneSided(change)) {
    return thing(kind, graph, change.field)
  }
}

function usedByNode(node: NodeJson, side: Side): string[] {
  const definition = thing('subgraph', node.type)
  // An instance that is on its way out does not hold up its inputs' removal.
  if (side === 'before') return [definition]
  const promoted = Object.keys(recordOr(node.widgets_values_named))
  return [
    definition,
    ...[...slotNames(node.inputs), ...promoted].map((name) =>
      thing('input', node.type, name)
    ),
    ...slotNames(node.outputs).map((name) => thing('output', node.type, name))
  ]
}

function usedByLink(change: LinkChange, side: Side): string[] {
  const { graph, node, nodeType, field } = change
  const source = change[side]
  if (!source) return []
  return [
    thing('node', graph, node),
    thing('node', graph, source.node),
    node === OUTPUT_NODE
      ? thing('output', graph, field)
      : thing('input', nodeType, field),
    source.node === INPUT_NODE
      ? thing('input', graph, source.output)
      : thing('output', source.nodeType, source.output)
  ]
}

/** What must exist for one side of the change to make sense. */
function usedBy(change: Change, side: Side): string[] {
  if (change[side] === undefined) return []
  if (change.kind === 'link') return usedByLink(change, side)
  if (isNodeChange(change)) {
    return change[side] ? usedByNode(change[side].json, side) : []
  }
  if (isDefinitionChange(change)) {
    const nodes = change[side] ? nodesOf(change[side]) : []
    return nodes.flatMap((node) => usedByNode(node, side))
  }
  if (change.kind === 'value' && isOneSided(change)) {
    return [thing('input', change.nodeType, change.field)]
  }
  const promoted = change.kind === 'promoted' && change[side]
  if (!Array.isArray(promoted)) return []
  // Each entry is [inner node, widget], or [-1, input] for a linked widget.
  return promoted
    .filter(Array.isArray)
    .map(([node, name]) =>
      String(node) === '-1'
        ? thing('input', change.nodeType, name)
        : thing('node', change.nodeType, node)
    )
}

/**
 * Values are stored by place, so a node's widgets come and go together, and
 * together with the choice that shows them (`mode` for `mode.width`).
 */
function* widgetSets(changes: Change[]): Generator<Change[]> {
  const values = changes.filter(({ kind }) => kind === 'value')
  const byNode = groupBy(values, ({ graph, node }) =>
    thing('node', graph, node)
  )
  for (const ofNode of byNode.values()) {
    const oneSided = ofNode.filter(isOneSided)
    const parents = new Set(oneSided.flatMap(({ field }) => ancestors(field)))
    yield ofNode.filter(
      (change) => isOneSided(change) || parents.has(change.field ?? '')
    )
  }
}

function ancestors(field = ''): string[] {
  const parts = field.split('.')
  return parts.slice(1).map((_, index) => parts.slice(0, index + 1).join('.'))
}

/** The same changes, each with the ids of those that it cannot do without. */
export function linkDependencies(changes: Change[]): Change[] {
  const required = new Map(changes.map(({ id }) => [id, new Set<string>()]))
  const need = (change: Change, other: Change): void => {
    if (change !== other) required.get(change.id)?.add(other.id)
  }
  const bySubject = new Map(changes.map((one) => [subjectOf(one), one]))

  for (const change of changes) {
    for (const used of usedBy(change, 'after')) {
      const maker = bySubject.get(used)
      if (maker?.after === undefined) continue
      need(change, maker)
      // A new input is a widget only through its link inside, and every
      // instance then has a value for it.
      const completesInput =
        maker.kind === 'input' &&
        (change.kind === 'value' ||
          (change.kind === 'link' && change.graph === maker.graph))
      if (completesInput) need(maker, change)
    }
    for (const used of usedBy(change, 'before')) {
      const remover = bySubject.get(used)
      if (remover?.before === undefined) continue
      need(remover, change)
      if (change.kind === 'value') need(change, remover)
    }
  }
  for (const set of widgetSets(changes)) {
    set.forEach((change, index) => need(change, set.at(index - 1) ?? change))
  }
  return changes.map((change) => ({
    ...change,
    requires: [...(required.get(change.id) ?? [])]
  }))
}

/** The chosen changes and all that they need, in the order of `all`. */
export function withDependencies(chosen: Change[], all: Change[]): Change[] {
  const byId = new Map(all.map((change) => [change.id, change]))
  const ids = new Set(chosen.map(({ id }) => id))
  for (const id of ids) {
    for (const required of byId.get(id)?.requires ?? []) ids.add(required)
  }
  return all.filter(({ id }) => ids.has(id))
}
