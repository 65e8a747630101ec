/** Matches a node's stored values with the widgets that it has on the canvas. */
import type { WidgetInfo } from '@/host/canvas/liveWidgets'
import type { NodeModel } from '@/workflow/graph/model'
import { widgetValueList } from '@/workflow/graph/widgets'
import type { JsonValue, NodeJson } from '@/workflow/types'
import { isRecord, recordsIn, sameValue } from '@/workflow/values'

/** One entry of a node's values. The name is blank where it is not known. */
export interface NamedValue {
  name: string
  value: JsonValue
}

export interface ValueMatch {
  /** What the node should hold, with the values that have no widget last. */
  expected: NamedValue[]
  /** The values that are certain to be right, by their index in the live node's values. */
  corrections: Map<number, JsonValue>
}

function entriesOf({ json, widgetNames }: NodeModel): NamedValue[] {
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
 * Whether two entries are the same row under different numbers. Some packs name
 * their rows from a counter, which restarts at each load.
 */
function isRenumberedRow(
  stored: NamedValue,
  live: NamedValue | undefined
): boolean {
  const stem = (name: string): string => name.replace(/\d+$/, '')
  return (
    isRecord(stored.value) &&
    stem(stored.name) === stem(live?.name ?? '') &&
    sameValue(stored.value, live?.value)
  )
}

/**
 * Gives unnamed values their widgets' names, if the list has null exactly where
 * the node has a widget that is not stored. Older hosts write such gaps and then
 * misread them.
 */
function namedByGaps(
  stored: NamedValue[],
  widgets: WidgetInfo[]
): NamedValue[] {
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
  source: NamedValue
): boolean {
  return widget?.isSent === false && widget.accepts(source.value)
}

/** The stored entry that belongs to each live one, where that is certain. */
function pairUp(
  stored: NamedValue[],
  live: NamedValue[],
  widgetOf: (entry: NamedValue) => WidgetInfo | undefined
): Map<NamedValue, NamedValue> {
  const pairs = new Map<NamedValue, NamedValue>()
  const free = new Set(stored)
  function pairBy(
    find: (entry: NamedValue, index: number) => NamedValue | undefined
  ): void {
    for (const [index, entry] of live.entries()) {
      const source = pairs.has(entry) ? undefined : find(entry, index)
      if (source && free.delete(source)) pairs.set(entry, source)
    }
  }
  const atSameIndex =
    (isSame: (source: NamedValue, entry: NamedValue) => boolean) =>
    (entry: NamedValue, index: number): NamedValue | undefined => {
      const source = stored[index]
      return source && isSame(source, entry) ? source : undefined
    }

  pairBy(atSameIndex(isRenumberedRow))
  pairBy(({ name }) => [...free].find((it) => name && it.name === name))
  // Where a name is missing, only an equal value can pair two entries. The same goes
  // for frontend-only widgets, whose names differ between hosts.
  const areEqualWithoutNames = (
    source: NamedValue,
    entry: NamedValue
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

/**
 * Returns the values that a node should hold, and the corrections to make. For a
 * subgraph node, `inner` has the values behind its inputs: the oldest host keeps
 * promoted values there and none on the node.
 */
export function matchValues(
  storedNode: NodeModel,
  liveNode: NodeModel,
  widgets: WidgetInfo[],
  inner?: NamedValue[]
): ValueMatch {
  const stored = namedByGaps(entriesOf(storedNode), widgets)
  const live = entriesOf(liveNode)
  const widgetOf = ({ name }: NamedValue): WidgetInfo | undefined =>
    widgets.find((widget) => widget.name === name)
  const pairs = pairUp(stored, live, widgetOf)
  const corrections = new Map<number, JsonValue>()

  /**
   * Whether a widget was given another widget's value. The host assigns values by
   * index, skipping widgets that are not stored.
   */
  function holdsAnothersValue(entry: NamedValue, index: number): boolean {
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

  const expected = live.flatMap((entry, index): NamedValue[] => {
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
  const isHeldElsewhere = ({ name, value }: NamedValue): boolean =>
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
