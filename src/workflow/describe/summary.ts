import {
  alteredPart,
  isDefinitionChange,
  isGroupChange,
  isNodeChange,
  partName
} from '../change'
import type { Change, ChangeKind, LinkSource } from '../change'
import { diffWorkflows } from '../diff/diffWorkflows'
import { groupTitle } from '../graph/groups'
import { allNodes, nodeKey } from '../graph/walk'
import { MODEL_FILE } from '../graph/widgets'
import { isSecret, MASK } from '../secrets/detection'
import type { WorkflowWithWidgetNames, WorkflowJson } from '../types'
import { groupBy } from '../values'
import { clip, excerpts, insertedWords } from './excerpts'
import { findPacking } from './packing'
import { subjectName, valueText } from './valueText'

/** A number of changes of one kind, with details if there is only one. */
export interface SummaryItem {
  kind: ChangeKind
  count: number
  /** The subgraph's name, if all of them are in the same one. */
  within?: string
  title?: string
  field?: string
  /** The key of the list, such as `lora`, if the changes are to rows. */
  list?: string
  /** What the row is called. */
  row?: string
  /** Short excerpts. A side that did not exist is missing. */
  before?: string
  after?: string
  /** The words that a prompt gained or lost, if that is its whole change. */
  gained?: string
  lost?: string
  /** How many of a new subgraph's nodes were in the workflow before. */
  packed?: number
  /** The subgraphs are gone although the workflow still has instances of them. */
  orphaned?: boolean
}

/** What a version changed. It is stored, so it is small and holds no translated text. */
export interface Summary {
  /**
   * `first` has nothing before it; in `seed` only seeds differ, and perhaps
   * layout; `replaced` is a different workflow rather than an edit.
   */
  scope: 'first' | 'none' | 'layout' | 'seed' | 'edit' | 'replaced'
  /** The number of nodes afterwards, at all depths. */
  nodes: number
  /** The most important changes first. */
  items: SummaryItem[]
  /** The number of changes that `items` leaves out. */
  more: number
}

const MAX_ITEMS = 3

const PRIORITY: ChangeKind[] = [
  'subgraph-added',
  'node-replaced',
  'node-added',
  'node-removed',
  'row-added',
  'row-removed',
  'value',
  'row-moved',
  'mode',
  'input',
  'output',
  'link'
]

function label(text: string | undefined, field = ''): string | undefined {
  return text && (isSecret(field, text) ? MASK : clip(text))
}

function sideText(
  change: Change,
  side: 'before' | 'after'
): string | undefined {
  const state = alteredPart(change, side)
  if (state === undefined) return undefined
  if (change.kind === 'row-moved') return `${(change.index?.[side] ?? 0) + 1}`
  if (change.kind.startsWith('row-')) return undefined
  if (isNodeChange(change)) return change[side]?.title
  if (isDefinitionChange(change)) return change[side]?.name
  if (isGroupChange(change)) return groupTitle(change[side] ?? {})
  if (change.kind === 'link') return (state as LinkSource).title
  const name = partName(change)
  const isModel = name === change.list?.key && MODEL_FILE.test(String(state))
  if (isModel) return subjectName(state, name)
  if (typeof state === 'string') return state
  if (typeof state !== 'object') return String(state)
  if (change.kind !== 'value') return ''
  return isSecret(name, state) ? MASK : valueText(state, name)
}

function detailsOfChange(change: Change): Partial<SummaryItem> {
  const field = partName(change) || undefined
  const texts = [sideText(change, 'before'), sideText(change, 'after')]
  const [old, now] = texts
  const isPlain = !texts.some((text) => text && isSecret(field ?? '', text))
  const names = {
    title: label(change.title),
    field: label(field),
    row: change.list && label(change.field)
  }
  if (old === undefined || now === undefined || !isPlain) {
    return { ...names, before: label(old, field), after: label(now, field) }
  }
  const [before, after] = excerpts(old, now)
  const isText =
    change.kind === 'value' &&
    !change.list &&
    (['before', 'after'] as const).every(
      (side) => typeof alteredPart(change, side) === 'string'
    )
  const words = isText && {
    gained: insertedWords(old, now),
    lost: insertedWords(now, old)
  }
  return { ...names, before, after, ...words }
}

function itemOf(changes: Change[]): SummaryItem[] {
  const [first] = changes
  if (!first) return []
  const inOneGraph = changes.every(({ graph }) => graph === first.graph)
  const item: SummaryItem = {
    kind: first.kind,
    count: changes.length,
    within: inOneGraph ? label(first.path.at(-1)) : undefined,
    list: label(first.list?.key),
    ...(changes.length === 1
      ? detailsOfChange(first)
      : { field: first.layout ? first.field : undefined })
  }
  // Drop undefined members, so that the item equals its stored copy.
  return [JSON.parse(JSON.stringify(item)) as SummaryItem]
}

/** Whether a change says nothing that the one it follows does not, as a getter's new name. */
function onlyRepeats(change: Change, changes: Change[]): boolean {
  const { kind, field, follows, list } = change
  if (!follows) return false
  if (kind !== 'value' || list) return true
  return changes.some(
    (leader) =>
      follows.includes(leader.id) &&
      leader.field === field &&
      leader.node !== change.node
  )
}

/** Leaves out what follows from another change, such as a new node's links. */
function withoutConsequences(changes: Change[]): Change[] {
  const wholeNodes = new Set(
    changes
      .filter(isNodeChange)
      .map(({ graph, node }) => nodeKey(graph, node ?? ''))
  )
  const kept = changes.filter((change) => {
    if (change.kind === 'subgraph-removed') return false
    if (onlyRepeats(change, changes)) return false
    if (change.kind !== 'link') return true
    return ![change.node, change.before?.node, change.after?.node].some(
      (node) => wholeNodes.has(nodeKey(change.graph, node ?? ''))
    )
  })
  return kept.length > 0 ? kept : changes
}

function rank({ kind, seed }: Change): number {
  const index = PRIORITY.indexOf(kind)
  return seed ? PRIORITY.length + 1 : index < 0 ? PRIORITY.length : index
}

function itemsOf(changes: Change[]): Pick<Summary, 'items' | 'more'> {
  const ranked = changes.toSorted((a, b) => rank(a) - rank(b))
  // Values are worth reading one by one; other kinds are counted.
  const groups = groupBy(ranked, ({ kind, id, field, layout, list }) =>
    kind === 'value' ? id : `${kind}/${layout ? field : list?.key}`
  )
  const items = [...groups.values()].slice(0, MAX_ITEMS).flatMap(itemOf)
  const shown = items.reduce((sum, { count }) => sum + count, 0)
  return { items, more: changes.length - shown }
}

function editItems(content: Change[]): Pick<Summary, 'items' | 'more'> {
  const packing = findPacking(content)
  const { items, more } = itemsOf(
    withoutConsequences(content).filter(
      (change) => !packing?.implied.has(change)
    )
  )
  const withCount = (item: SummaryItem): SummaryItem =>
    packing?.packed && item.kind === 'subgraph-added'
      ? { ...item, packed: packing.packed }
      : item
  return { items: items.map(withCount), more }
}

/**
 * Whether `after` is a different workflow: it has another id, is empty, or the
 * two share few nodes. Nodes keep their id and type when they move into or out
 * of a subgraph.
 */
function isReplacement(before: WorkflowJson, after: WorkflowJson): boolean {
  const identities = (workflow: WorkflowJson): Set<string> =>
    new Set(allNodes(workflow).map(({ node }) => `${node.id}/${node.type}`))
  const [old, now] = [identities(before), identities(after)]
  if (old.size > 0 && before.id && after.id && before.id !== after.id)
    return true
  const kept = [...old].filter((identity) => now.has(identity)).length
  const isMostlyNew = now.size === 0 || kept < now.size / 2
  return old.size > 1 && kept < old.size / 2 && isMostlyNew
}

/** The summary of a workflow whose definitions have gone from under their instances. */
function lossOfSubgraphs(
  content: Change[],
  after: WorkflowJson
): Pick<Summary, 'items' | 'more'> | undefined {
  const removed = content.filter(({ kind }) => kind === 'subgraph-removed')
  const lost = new Set(removed.map(({ graph }) => graph))
  if (!allNodes(after).some(({ node }) => lost.has(node.type))) return undefined
  // What happens to the instances and to links only follows from the loss.
  const others = content.filter(
    ({ kind, graph, nodeType }) =>
      kind !== 'link' && !lost.has(graph) && !lost.has(nodeType ?? '')
  )
  const items = itemOf(removed).map(({ within, ...item }) => ({
    ...item,
    orphaned: true
  }))
  return { items, more: others.length }
}

/** Returns each change with a summary of its own, but for those that only follow from another. */
export function summarizeEach(changes: Change[]): [Change, Summary][] {
  return withoutConsequences(changes).map((change) => [
    change,
    { scope: 'edit', nodes: 0, items: itemOf([change]), more: 0 }
  ])
}

export function hasLostSubgraphs({ items }: Summary): boolean {
  return items[0]?.orphaned === true
}

/** Pass `known` if the changes between the two have been found already. */
export function summarize(
  before: WorkflowWithWidgetNames | undefined,
  after: WorkflowWithWidgetNames,
  known?: Change[]
): Summary {
  const nodes = allNodes(after.workflow).length
  if (!before) return { scope: 'first', nodes, items: [], more: 0 }
  const changes = known ?? diffWorkflows(before, after)
  const content = changes.filter(({ layout }) => !layout)
  if (content.length === 0) {
    const scope = changes.length > 0 ? 'layout' : 'none'
    return { scope, nodes, ...itemsOf(changes) }
  }
  const loss = lossOfSubgraphs(content, after.workflow)
  if (loss) return { scope: 'edit', nodes, ...loss }
  const scope = content.every(({ seed }) => seed)
    ? 'seed'
    : isReplacement(before.workflow, after.workflow)
      ? 'replaced'
      : 'edit'
  return { scope, nodes, ...editItems(content) }
}
