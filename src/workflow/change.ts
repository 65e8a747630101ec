import { memberAt } from './graph/members'
import type { MemberPath } from './graph/members'
import type { Row } from './graph/rows'
import type { GraphId } from './graph/walk'
import type { JsonValue, NodeJson, SubgraphJson } from './types'
import type { JsonRecord } from './values'

/** A node on one side of a change, without its links. */
export interface NodeState {
  title: string
  isInstance: boolean
  json: NodeJson
}

/** Where a link comes from. The change itself names where it goes. */
export interface LinkSource {
  node: string
  nodeType: string
  title: string
  output: string
  slot: number
  dataType: unknown
  /**
   * Whether the input belongs to a widget. A file may omit such an input while
   * it is unlinked.
   */
  toWidget: boolean
}

/** The whole list that a changed row is in, by which the row is found again. */
export interface RowContext {
  /** The member that says what a row holds, such as `lora`. */
  key: string
  /** The index of the first row among the node's values. */
  start: number
  before: Row[]
  after: Row[]
}

const ATTRIBUTE_KINDS = [
  'mode',
  'title',
  'label',
  'property',
  'promoted',
  'data',
  'subgraph',
  'setting',
  'layout'
] as const

export type AttributeKind = (typeof ATTRIBUTE_KINDS)[number]

/** The state before and after a change. It is missing where the subject did not exist. */
interface Sides<Kind extends string, State> {
  kind: Kind
  before?: State
  after?: State
}

export interface ChangeLocation {
  graph: GraphId
  /** The names of the subgraphs on the shortest way from the root to `graph`. */
  path: string[]
  node?: string
  nodeType?: string
  /** The node's title. */
  title?: string
}

interface ChangeBase extends ChangeLocation {
  /** Unique within one comparison, and the same for the change's inverse. */
  id: string
  field?: string
  /** Whether it changes only how the graph looks, and not what it does. */
  layout: boolean
  /** The ids of the changes that must be applied together with this one. */
  requires: string[]
  /** The ids of the changes that brought this one about. Each requires the other. */
  follows?: string[]
  /**
   * The index of a value, row, group, input or output in its list on each side.
   * A node's rows do not count among its values.
   */
  index?: { before?: number; after?: number }
  /** The one member that this change is about, if both sides are whole objects. */
  member?: MemberPath
  /** Set if the sides are rows. `field` is then what the row is called. */
  list?: RowContext
  seed?: boolean
}

export type NodeChange = ChangeBase &
  Sides<'node-added' | 'node-removed' | 'node-replaced', NodeState>
export type DefinitionChange = ChangeBase &
  Sides<'subgraph-added' | 'subgraph-removed', SubgraphJson> & {
    /** The definitions that this one has instances of. */
    nested: string[]
  }
export type ValueChange = ChangeBase & Sides<'value', JsonValue>
type RowChange = ChangeBase &
  Sides<'row-added' | 'row-removed' | 'row-moved', Row>
export type LinkChange = ChangeBase & Sides<'link', LinkSource>
export type PortChange = ChangeBase & Sides<'input' | 'output', JsonRecord>
export type GroupChange = ChangeBase &
  Sides<'group' | 'group-layout', JsonRecord>
export type AttributeChange = ChangeBase & Sides<AttributeKind, unknown>

/**
 * One difference between two workflows, with all that is needed to apply it to
 * any workflow.
 */
export type Change =
  | NodeChange
  | DefinitionChange
  | ValueChange
  | RowChange
  | LinkChange
  | PortChange
  | GroupChange
  | AttributeChange

export type ChangeKind = Change['kind']

export function isNodeChange(change: Change): change is NodeChange {
  return change.kind.startsWith('node-')
}

export function isDefinitionChange(change: Change): change is DefinitionChange {
  return change.kind.startsWith('subgraph-')
}

export function isPortChange(change: Change): change is PortChange {
  return change.kind === 'input' || change.kind === 'output'
}

export function isGroupChange(change: Change): change is GroupChange {
  return change.kind.startsWith('group')
}

export function isAttributeChange(change: Change): change is AttributeChange {
  return ATTRIBUTE_KINDS.some((kind) => kind === change.kind)
}

/** True if the change adds or removes its subject rather than altering it. */
export function addsOrRemoves(change: Change): boolean {
  return change.before === undefined || change.after === undefined
}

/** What a change alters on one side: its member if it has one, or else the whole side. */
export function alteredPart(change: Change, side: 'before' | 'after'): unknown {
  return memberAt(change[side], change.member)
}

/** The name of what a change alters, such as `cfg`, `crop.x` or a row's `strength`. */
export function partName({ field = '', member = [], list }: Change): string {
  return [...(list ? [] : [field]), ...member].join('.')
}

type ChangeFields<Of extends Change> = Of extends unknown
  ? Omit<Of, keyof ChangeLocation | 'id' | 'layout' | 'requires'>
  : never

export function createChange(
  place: ChangeLocation,
  particulars: ChangeFields<Change>
): Change {
  const { kind, field, index, member, list } = particulars
  const subject = kind.replace(/-(added|removed|replaced)$/, '')
  const position = /^(group|row-(added|removed))/.test(kind) ? index : undefined
  const part = member ? [member, list?.key] : []
  const { graph, node } = place
  return {
    id: JSON.stringify([subject, graph, node, field, position, ...part]),
    layout: kind.endsWith('layout'),
    requires: [],
    ...place,
    ...particulars
  }
}

/** Creates a change of one widget's value, without comparing two workflows. */
export function valueChange(
  value: Omit<ChangeLocation, 'path'> & {
    path?: string[]
    node: string
    field: string
    before: JsonValue
    after: JsonValue
  }
): Change {
  const { field, before, after, ...place } = value
  return createChange(
    { path: [], ...place },
    { kind: 'value', field, before, after }
  )
}

/** Whether a change is of a kind by which the host and packs keep their own records. */
export function isBookkeeping({ kind }: Change): boolean {
  return ['property', 'data', 'setting', 'label'].includes(kind)
}

/** Whether a change could alter a run. Layout, titles, labels and groups cannot. */
export function mayAffectRun({ kind, layout }: Change): boolean {
  return !layout && !['title', 'label', 'group', 'subgraph'].includes(kind)
}
