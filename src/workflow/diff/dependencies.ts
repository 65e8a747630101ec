import {
  isDefinitionChange,
  isNodeChange,
  addsOrRemoves,
  isPortChange
} from '../change'
import type { Change, LinkChange } from '../change'
import { slotNames } from '../graph/attributes'
import { INPUT_NODE, OUTPUT_NODE } from '../graph/links'
import { nodesOf } from '../graph/walk'
import { factsOf } from '../packs/table'
import type { NodeJson } from '../types'
import { groupBy, asRecord } from '../values'

type Side = 'before' | 'after'

/** A key for a node, a definition, or one of a definition's inputs and outputs. */
function partKey(kind: string, graph: unknown, name?: unknown): string {
  return `${kind}/${graph}/${name}`
}

/** The key of the part that the change adds or removes, if it does. */
function subjectOf(change: Change): string | undefined {
  const { kind, graph } = change
  if (isNodeChange(change)) return partKey('node', graph, change.node)
  if (isDefinitionChange(change)) return partKey('subgraph', graph)
  if (isPortChange(change) && addsOrRemoves(change)) {
    return partKey(kind, graph, change.field)
  }
}

function usedByNode(node: NodeJson, side: Side): string[] {
  const definition = partKey('subgraph', node.type)
  // An instance that is being removed does not prevent the removal of its
  // inputs.
  if (side === 'before') return [definition]
  const promoted = Object.keys(asRecord(node.widgets_values_named))
  return [
    definition,
    ...[...slotNames(node.inputs), ...promoted].map((name) =>
      partKey('input', node.type, name)
    ),
    ...slotNames(node.outputs).map((name) => partKey('output', node.type, name))
  ]
}

function usedByLink(change: LinkChange, side: Side): string[] {
  const { graph, node, nodeType, field } = change
  const source = change[side]
  if (!source) return []
  return [
    partKey('node', graph, node),
    partKey('node', graph, source.node),
    node === OUTPUT_NODE
      ? partKey('output', graph, field)
      : partKey('input', nodeType, field),
    source.node === INPUT_NODE
      ? partKey('input', graph, source.output)
      : partKey('output', source.nodeType, source.output)
  ]
}

/** The keys of the parts that one side of the change refers to. */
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
  if (change.kind === 'value' && addsOrRemoves(change)) {
    return [partKey('input', change.nodeType, change.field)]
  }
  const promoted = change.kind === 'promoted' && change[side]
  if (!Array.isArray(promoted)) return []
  // Each entry is [inner node, widget], or [-1, input] for a linked widget.
  return promoted
    .filter(Array.isArray)
    .map(([node, name]) =>
      String(node) === '-1'
        ? partKey('input', change.nodeType, name)
        : partKey('node', change.nodeType, node)
    )
}

/**
 * The sets of value changes that must be applied together. Values are stored by
 * index, so a node's widgets are added and removed at once.
 */
function widgetSets(changes: Change[]): Iterable<Change[]> {
  return groupBy(
    changes.filter(
      (change) => change.kind === 'value' && addsOrRemoves(change)
    ),
    ({ graph, node }) => partKey('node', graph, node)
  ).values()
}

/**
 * Each link to or from a primitive, with the change to the value that it feeds.
 * While the link is there, the primitive overwrites that value.
 */
function* primitiveNeeds(changes: Change[]): Generator<[Change, Change]> {
  const keyOf = ({ graph, node, field }: Change): string =>
    partKey(`${field}`, graph, node)
  const values = groupBy(
    changes.filter(({ kind }) => kind === 'value'),
    keyOf
  )
  for (const link of changes) {
    if (link.kind !== 'link') continue
    const isPrimitive = (side: Side): boolean | undefined =>
      factsOf(link[side]?.nodeType ?? '').isPrimitive
    for (const value of values.get(keyOf(link)) ?? []) {
      if (isPrimitive('before')) yield [value, link]
      if (isPrimitive('after')) yield [link, value]
    }
  }
}

/** Returns the changes with `requires` filled in. */
export function addDependencies(changes: Change[]): Change[] {
  const required = new Map(changes.map(({ id }) => [id, new Set<string>()]))
  const need = (change: Change, other: Change): void => {
    if (change !== other) required.get(change.id)?.add(other.id)
  }
  const bySubject = new Map(changes.map((one) => [subjectOf(one), one]))
  const byId = new Map(changes.map((one) => [one.id, one]))

  for (const change of changes) {
    for (const leader of change.follows?.map((id) => byId.get(id)) ?? []) {
      need(change, leader ?? change)
      need(leader ?? change, change)
    }
    for (const used of usedBy(change, 'after')) {
      const adder = bySubject.get(used)
      if (adder?.after === undefined) continue
      need(change, adder)
      // A new input becomes a widget only through its link inside the subgraph,
      // and then every instance needs a value for it.
      const completesInput =
        adder.kind === 'input' &&
        (change.kind === 'value' ||
          (change.kind === 'link' && change.graph === adder.graph))
      if (completesInput) need(adder, change)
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
  for (const [change, other] of primitiveNeeds(changes)) need(change, other)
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
