import { matchNodes } from '@/workflow/align/matchNodes'
import { writeValues } from '@/workflow/apply/values'
import type { Change } from '@/workflow/change'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import { isMadeByChoice } from '@/workflow/diff/followers'
import {
  splitBoth,
  storedValues,
  withDistinctNames,
  withRows
} from '@/workflow/graph/rows'
import type { FixedValue } from '@/workflow/graph/rows'
import { definitionsOf, nodeKey, nodeTitle } from '@/workflow/graph/walk'
import type { Definitions, NodeEntry } from '@/workflow/graph/walk'
import { widgetValueList, widgetValuesOf } from '@/workflow/graph/widgets'
import type { WorkflowWithWidgetNames } from '@/workflow/types'
import { recordsIn, sameValue } from '@/workflow/values'

/** A node of the file with values that have no matching widget in the open workflow. */
export interface Leftover {
  key: string
  title: string
  subgraph?: string
  reason: 'missing' | 'ambiguous' | 'widgets'
  /** For `widgets`: those that the counterpart lacks. */
  widgets?: string[]
}

export interface Proposal {
  changes: Change[]
  leftovers: Leftover[]
}

function isUnnamed(name: string): boolean {
  return /^#\d+$/.test(name)
}

/** The names of an instance's inputs, which decide the order of its values. */
function promotions({ node }: NodeEntry, definitions: Definitions): unknown {
  const inputs = recordsIn(definitions.get(node.type)?.inputs)
  return inputs.map(({ name }) => name)
}

/** `own` with the widgets that it would have for the choices in `given`. */
function withWidgetsOfChoices(
  nodeType: string,
  own: FixedValue[],
  given: FixedValue[]
): FixedValue[] {
  return given.reduce((values, choice) => {
    const current = values.find(({ name }) => name === choice.name)
    if (!current?.name || sameValue(current.value, choice.value)) return values
    const isMade = ({ name }: FixedValue): boolean =>
      isMadeByChoice(nodeType, choice.name, name)
    const others = values.filter((value) => !isMade(value))
    const made = given
      .filter(isMade)
      .map(({ name, value }) => ({ name, value }))
    return others.toSpliced(others.indexOf(current) + 1, 0, ...made)
  }, own)
}

/** The values of `source` as changes to `target`. Nothing but values is taken. */
export function proposeValues(
  source: WorkflowWithWidgetNames,
  target: WorkflowWithWidgetNames
): Proposal {
  const proposed = structuredClone(target)
  const sourceDefinitions = definitionsOf(source.workflow)
  const targetDefinitions = definitionsOf(target.workflow)
  const { pairs, unmatched } = matchNodes(source.workflow, proposed.workflow)
  const leftovers: Leftover[] = []

  function leave(
    { graphId, node }: NodeEntry,
    reason: Leftover['reason'],
    widgets?: string[]
  ): void {
    leftovers.push({
      key: nodeKey(graphId, node.id),
      title: nodeTitle(node, sourceDefinitions),
      subgraph: sourceDefinitions.get(graphId ?? '')?.name,
      reason,
      widgets
    })
  }

  for (const [from, to] of pairs) {
    const [given, own] = splitBoth(
      widgetValuesOf(source, from.graphId, from.node),
      widgetValuesOf(proposed, to.graphId, to.node)
    )
    const offered = withDistinctNames(given.fixed)
    const fixed = withWidgetsOfChoices(to.node.type, own.fixed, given.fixed)
    const names = withDistinctNames(fixed).map(({ name }) => name)
    // Values are taken by index only if both lists have the same length and
    // layout.
    const isAlike =
      offered.length === names.length &&
      offered.every(
        ({ name }, index) =>
          [name, names[index] ?? ''].some(isUnnamed) || name === names[index]
      ) &&
      sameValue(
        promotions(from, sourceDefinitions),
        promotions(to, targetDefinitions)
      )

    const lacking: string[] = []
    for (const [place, { name, value }] of offered.entries()) {
      const index = isAlike ? place : isUnnamed(name) ? -1 : names.indexOf(name)
      const widget = fixed[index]
      if (widget) widget.value = value
      else lacking.push(name)
    }
    // Rows are taken as a list, so the file's may add to the node's or leave some out.
    const list = given.list
      ? withRows(own.list ?? given.list, given.list.rows)
      : isAlike
        ? undefined
        : own.list
    const taken = storedValues({ fixed, list })
    const node = { json: to.node, widgetNames: [] }
    writeValues(node, taken)
    proposed.widgetNames[nodeKey(to.graphId, to.node.id)] = node.widgetNames
    if (lacking.length > 0) leave(from, 'widgets', lacking)
  }

  for (const { source: entry, ambiguous } of unmatched) {
    if (widgetValueList(entry.node).length > 0) {
      leave(entry, ambiguous ? 'ambiguous' : 'missing')
    }
  }
  return { changes: diffWorkflows(target, proposed), leftovers }
}
