import { matchNodes } from '@/workflow/align/matchNodes'
import type { Change } from '@/workflow/change'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import { definitionsOf, nodeKey, nodeTitle } from '@/workflow/graph/walk'
import type { Definitions, NodeEntry } from '@/workflow/graph/walk'
import { widgetValueList, widgetValuesOf } from '@/workflow/graph/widgets'
import type { WorkflowWithWidgetNames } from '@/workflow/types'
import { recordsIn, sameValue, setMember } from '@/workflow/values'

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

/** The values of `source` as changes to `target`. Nothing but values is taken. */
export function proposeValues(
  source: WorkflowWithWidgetNames,
  target: WorkflowWithWidgetNames
): Proposal {
  const proposed = { ...target, workflow: structuredClone(target.workflow) }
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
    const offered = widgetValuesOf(source, from.graphId, from.node)
    const names = widgetValuesOf(proposed, to.graphId, to.node).map(
      ({ name }) => name
    )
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

    const values = to.node.widgets_values ?? []
    const lacking: string[] = []
    for (const [place, { name, value }] of offered.entries()) {
      const index = isAlike ? place : isUnnamed(name) ? -1 : names.indexOf(name)
      if (index < 0) lacking.push(name)
      else if (Array.isArray(values)) values[index] = value
      else setMember(values, names[index] ?? name, value)
    }
    if (lacking.length > 0) leave(from, 'widgets', lacking)
  }

  for (const { source: entry, ambiguous } of unmatched) {
    if (widgetValueList(entry.node).length > 0) {
      leave(entry, ambiguous ? 'ambiguous' : 'missing')
    }
  }
  return { changes: diffWorkflows(target, proposed), leftovers }
}
