/** Matches a node's stored values with the widgets that it has on the canvas. */
import type { WidgetInfo } from '@/host/canvas/liveWidgets'
import type { NodeModel } from '@/workflow/graph/model'
import { filledMembers, joinRows, splitBoth } from '@/workflow/graph/rows'
import type { RowList } from '@/workflow/graph/rows'
import { widgetValueList } from '@/workflow/graph/widgets'
import type { WidgetValue } from '@/workflow/graph/widgets'
import type { JsonValue, NodeJson } from '@/workflow/types'
import { isRecord, recordsIn, sameValue } from '@/workflow/values'

export interface ValueMatch {
  /** What the node should hold, with the values that have no widget last. */
  expected: WidgetValue[]
  /** The values that are certain to be right, by their index in the live node's values. */
  corrections: Map<number, JsonValue>
}

function entriesOf({ json, widgetNames }: NodeModel): WidgetValue[] {
  return widgetValueList(json).map((value, index) => ({
    name: widgetNames[index] ?? '',
    value
  }))
}

/** Whether a value is empty, so that dropping it loses nothing. */
function isBlank(value: JsonValue): boolean {
  if (value === null || value === '') return true
  return typeof value === 'object' && Object.keys(value).length === 0
}

/**
 * Gives unnamed values their widgets' names, if the list has null exactly where
 * the node has a widget that is not stored. Older hosts write such gaps and then
 * misread them.
 */
function namedByGaps(
  stored: WidgetValue[],
  widgets: WidgetInfo[]
): WidgetValue[] {
  const written = widgets.slice(
    0,
    widgets.findLastIndex((it) => it.isStored) + 1
  )
  const fits =
    stored.length === written.length &&
    written.some(({ isStored }) => !isStored) &&
    stored.every(
      ({ name, value }, index) =>
        !name && (value === null) !== written[index]?.isStored
    )
  return fits
    ? stored.map(({ value }, index) => ({
        name: written[index]?.name ?? '',
        value
      }))
    : stored
}

function isFrontendOnly(
  widget: WidgetInfo | undefined,
  source: WidgetValue
): boolean {
  return widget?.isSent === false && widget.accepts(source.value)
}

/** The stored entry that belongs to each live one, where that is certain. */
function pairUp(
  stored: WidgetValue[],
  live: WidgetValue[],
  widgetOf: (entry: WidgetValue) => WidgetInfo | undefined
): Map<WidgetValue, WidgetValue> {
  const pairs = new Map<WidgetValue, WidgetValue>()
  const free = new Set(stored)
  function pairBy(
    find: (entry: WidgetValue, index: number) => WidgetValue | undefined
  ): void {
    for (const [index, entry] of live.entries()) {
      const source = pairs.has(entry) ? undefined : find(entry, index)
      if (source && free.delete(source)) pairs.set(entry, source)
    }
  }
  const atSameIndex =
    (isSame: (source: WidgetValue, entry: WidgetValue) => boolean) =>
    (entry: WidgetValue, index: number): WidgetValue | undefined => {
      const source = stored[index]
      return source && isSame(source, entry) ? source : undefined
    }

  pairBy(({ name }) => [...free].find((it) => name && it.name === name))
  // Where a name is missing, only an equal value can pair two entries. The same goes
  // for frontend-only widgets, whose names differ between hosts.
  const areEqualWithoutNames = (
    source: WidgetValue,
    entry: WidgetValue
  ): boolean =>
    (!source.name || !entry.name || isFrontendOnly(widgetOf(entry), source)) &&
    sameValue(source.value, entry.value)
  pairBy(atSameIndex(areEqualWithoutNames))
  pairBy((entry) => [...free].find((it) => areEqualWithoutNames(it, entry)))
  return pairs
}

/** Whether the widget of this name is known to be of the kind that it was. */
function hasSameKind(stored: NodeJson, live: NodeJson, name: string): boolean {
  const typeIn = ({ inputs }: NodeJson): unknown =>
    recordsIn(inputs).find((input) => input.name === name)?.type
  return typeIn(stored) !== undefined && sameValue(typeIn(stored), typeIn(live))
}

/** Like `matchValues`, for the values that are no rows. */
function matchFixedValues(
  [storedNode, storedValues]: [NodeModel, WidgetValue[]],
  [liveNode, live]: [NodeModel, WidgetValue[]],
  widgets: WidgetInfo[],
  inner?: WidgetValue[]
): ValueMatch {
  const stored = namedByGaps(storedValues, widgets)
  const widgetOf = ({ name }: WidgetValue): WidgetInfo | undefined =>
    widgets.find((widget) => widget.name === name)
  const pairs = pairUp(stored, live, widgetOf)
  const corrections = new Map<number, JsonValue>()

  /**
   * Whether a widget was given another widget's value. The host assigns values by
   * index, skipping widgets that are not stored.
   */
  function holdsAnothersValue(entry: WidgetValue, index: number): boolean {
    // A pack that stores its values by name also moves them itself.
    if (isRecord(storedNode.json.widgets_values)) return false
    const gaps = live
      .slice(0, index)
      .filter((it) => widgetOf(it)?.isStored === false).length
    return [stored[index], stored[index - gaps]].some(
      (source) =>
        source?.name &&
        source !== pairs.get(entry) &&
        sameValue(source.value, entry.value)
    )
  }

  const expected = live.flatMap((entry, index): WidgetValue[] => {
    const [widget, source] = [widgetOf(entry), pairs.get(entry)]
    if (widget?.isStored === false) return [entry]
    const reset = (): JsonValue | undefined => {
      const value = widget?.readDefault()
      if (value !== undefined) corrections.set(index, value)
      return value
    }

    if (!source || (source.value === null && entry.value !== null)) {
      // The version has no value for this widget, so it keeps its own.
      if (!widget || !holdsAnothersValue(entry, index)) return [entry]
      const value = reset()
      return value === undefined ? [] : [{ ...entry, value }]
    }
    const fits =
      !widget ||
      widget.accepts(source.value) ||
      !source.name ||
      hasSameKind(storedNode.json, liveNode.json, entry.name)
    if (fits) corrections.set(index, source.value)
    else if (!widget.accepts(entry.value)) reset()
    return [{ ...entry, value: source.value }]
  })
  for (const [index, value] of corrections) {
    if (sameValue(value, live[index]?.value)) corrections.delete(index)
  }

  const paired = new Set(pairs.values())
  const isHeldElsewhere = ({ name, value }: WidgetValue): boolean =>
    inner
      ? inner.some(
          (it) => (!name || it.name === name) && sameValue(it.value, value)
        )
      : widgets.some(
          (it) =>
            !(it.isStored && it.isSent) &&
            (name ? it.name === name : sameValue(it.value, value))
        )
  const lost = stored.flatMap((entry, index) =>
    paired.has(entry) || isBlank(entry.value) || isHeldElsewhere(entry)
      ? []
      : [{ ...entry, name: entry.name || `#${index + 1}` }]
  )
  return { expected: [...expected, ...lost], corrections }
}

/**
 * The rows to set, by their position. If the node has built another number of
 * rows, no position is certain and none is set.
 */
function rowCorrections(stored: RowList, live: RowList): [number, JsonValue][] {
  if (stored.rows.length !== live.rows.length) return []
  return [...stored.rows.entries()].filter(
    ([at, row]) =>
      !sameValue(filledMembers(row), filledMembers(live.rows[at] ?? {}))
  )
}

/**
 * Returns the values that a node should hold, and the corrections to make. For a
 * subgraph node, `inner` has the values behind its inputs: the oldest host keeps
 * promoted values there and none on the node.
 */
export function matchValues(
  storedNode: NodeModel,
  liveNode: NodeModel,
  widgets: WidgetInfo[],
  inner?: WidgetValue[]
): ValueMatch {
  const [stored, live] = splitBoth(entriesOf(storedNode), entriesOf(liveNode))
  const fixed = matchFixedValues(
    [storedNode, stored.fixed],
    [liveNode, live.fixed],
    widgets,
    inner
  )
  const { start = 0, rows = [] } = live.list ?? {}
  const corrections: ValueMatch['corrections'] = new Map()
  for (const [at, value] of fixed.corrections) {
    corrections.set(at < start ? at : at + rows.length, value)
  }
  if (stored.list && live.list) {
    for (const [at, row] of rowCorrections(stored.list, live.list)) {
      corrections.set(start + at, row)
    }
  }
  const expected = joinRows({ fixed: fixed.expected, list: stored.list })
  return { expected, corrections }
}
