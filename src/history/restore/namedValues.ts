import { splitRows } from '@/workflow/graph/rows'
import { allNodes } from '@/workflow/graph/walk'
import { widgetValuesOf } from '@/workflow/graph/widgets'
import type { WorkflowWithWidgetNames, WorkflowJson } from '@/workflow/types'
import { isRecord, setMember } from '@/workflow/values'

/**
 * Returns a copy in which each node's values by name agree with its list.
 * Newer hosts load the former, but a pack or a script may have changed only the
 * latter, which is what History shows and compares.
 */
export function withFreshNamedValues(
  named: WorkflowWithWidgetNames
): WorkflowJson {
  const workflow = structuredClone(named.workflow)
  for (const { graphId, node } of allNodes(workflow)) {
    const byName = node.widgets_values_named
    if (!isRecord(byName)) continue
    const values = widgetValuesOf(named, graphId, node)
    // A load numbers rows anew, so by name they would get each other's values.
    if (splitRows(values).list) delete node.widgets_values_named
    for (const { name, value } of values) {
      const repeats = values.some((it) => it.name.startsWith(`${name}#`))
      if (Object.hasOwn(byName, name) && !repeats)
        setMember(byName, name, value)
    }
  }
  return workflow
}
