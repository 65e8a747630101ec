/** Marks the changes that came about through another, and so are reverted with it. */
import { alteredPart } from '../change'
import type { Change } from '../change'
import { mirrorsOf } from '../graph/mirrors'
import type { WidgetLocation } from '../graph/mirrors'
import type { WorkflowModel } from '../graph/model'
import { nodeKey } from '../graph/walk'
import { factsOf } from '../packs/table'
import { groupBy } from '../values'

/** Whether a node makes this widget for what is chosen in another, as `mode.width` for `mode`. */
export function isMadeByChoice(
  nodeType: string,
  choiceName: string,
  name: string
): boolean {
  const { choice } = factsOf(nodeType)
  if (name.startsWith(`${choiceName}.`)) return true
  return (
    choiceName === choice?.widget &&
    name !== choiceName &&
    !choice.others.includes(name)
  )
}

/**
 * Whether `leader` is a choice that makes `other`'s widget, or a property that
 * gives the rows `other`'s member.
 */
function brings(leader: Change, other: Change): boolean {
  const { nodeType = '' } = leader
  const { rowOption } = factsOf(nodeType)
  const { kind, field = '', member, list } = other
  if (kind !== 'value') return false
  if (list) {
    return (
      leader.kind === 'property' &&
      leader.field === rowOption?.property &&
      member?.[0] === rowOption?.member
    )
  }
  if (leader.kind !== 'value' || leader.list) return false
  return isMadeByChoice(nodeType, leader.field ?? '', field)
}

/**
 * Whether `other` only repeats the text that `leader` changes: a title such as
 * `Get_image`, or the name that a setter remembers.
 */
function repeats(leader: Change, other: Change): boolean {
  const isSetter = factsOf(leader.nodeType ?? '').getter !== undefined
  const isLabel =
    other.kind === 'title' || (isSetter && other.kind === 'property')
  if (leader.kind !== 'value' || !isLabel) return false
  return (['before', 'after'] as const).every((side) => {
    const [text, label] = [leader[side], other[side]]
    return typeof text === 'string' && text && String(label).endsWith(text)
  })
}

/** Whether a member was added to an object or removed from it. */
function reshapes(change: Change): boolean {
  return (
    alteredPart(change, 'before') === undefined ||
    alteredPart(change, 'after') === undefined
  )
}

function keyOf({ graph, node = '' }: WidgetLocation): string {
  return nodeKey(graph, node)
}

/** Each change that follows another of the same node, with that other. */
function* followersWithin(ofNode: Change[]): Generator<[Change, Change]> {
  const members = ofNode.filter(
    ({ kind, member, list }) => kind === 'value' && member && !list
  )
  // If an object gained or lost a member, its changes go together, since a mix of
  // both shapes may be invalid.
  for (const ofWidget of groupBy(members, ({ field }) => field).values()) {
    const leader = ofWidget.find(reshapes)
    for (const change of ofWidget) {
      if (leader && change !== leader) yield [change, leader]
    }
  }
  for (const leader of ofNode.filter(({ member }) => !member)) {
    for (const change of ofNode) {
      if (brings(leader, change) || repeats(leader, change))
        yield [change, leader]
    }
  }
}

/** Sets `follows` on the changes of one node. */
export function markFollowersWithin(ofNode: Change[]): Change[] {
  for (const [change, { id }] of followersWithin(ofNode)) {
    change.follows = [...(change.follows ?? []), id]
  }
  return ofNode
}

/** Sets `follows` on the changes to widgets that mirror another on both sides. */
export function markMirrors(
  changes: Change[],
  old: WorkflowModel,
  now: WorkflowModel
): Change[] {
  const byNode = groupBy(changes, keyOf)
  const ofNode = (place: WidgetLocation): Change[] =>
    byNode.get(keyOf(place)) ?? []
  for (const leader of changes.filter(({ kind }) => kind === 'value')) {
    const earlier = new Set(mirrorsOf(old, leader).map(keyOf))
    const mirrors = mirrorsOf(now, leader).filter((it) =>
      earlier.has(keyOf(it))
    )
    const followers = mirrors.flatMap((mirror) =>
      ofNode(mirror).filter(
        ({ kind, field }) => kind === 'value' && field === mirror.field
      )
    )
    for (const change of followers) {
      change.follows = [...(change.follows ?? []), leader.id]
    }
  }
  return changes
}
