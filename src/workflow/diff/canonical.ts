import { graphAttributes, nodeAttributes } from '../graph/attributes'
import type { Attributes } from '../graph/attributes'
import { groupLayoutKey, groupTitle } from '../graph/groups'
import { sourceIdentity } from '../graph/links'
import { portIdentity, portsOf } from '../graph/model'
import { readRouting, routingIdentity } from '../graph/routing'
import { canonicalValues } from '../graph/rows'
import { labelledValues } from '../graph/widgets'
import { modelAsMade } from '../packs/asMade'
import type { WorkflowWithWidgetNames } from '../types'
import { recordsIn, stableText } from '../values'

/** A workflow as two texts to compare or hash. It is not a stored format. */
export interface CanonicalForm {
  /** Equal when two workflows differ in layout at most. */
  content: string
  /** Equal, together with `content`, when two workflows do not differ at all. */
  layout: string
}

/**
 * Returns forms that are equal when `diffWorkflows` finds no change. The
 * exceptions are on the safe side, so that the forms differ though nothing changed:
 * only one workflow knows a widget's name, one has null for the other's {}, or a
 * pack has renamed an input.
 */
export function canonicalForm(named: WorkflowWithWidgetNames): CanonicalForm {
  const { definitions, graphs } = modelAsMade(named)
  const content: string[] = []
  const layout: string[] = []
  const add = (facts: string[], ...fact: unknown[]): void => {
    facts.push(stableText(fact))
  }
  const addAttributes = (owner: unknown, attributes: Attributes): void => {
    for (const [key, { kind, value }] of attributes) {
      add(kind === 'layout' ? layout : content, owner, key, value)
    }
  }

  for (const [graphId, { json, nodes, links }] of graphs) {
    add(content, graphId)
    addAttributes(graphId, graphAttributes(json, graphId === null))
    for (const [id, { json: node, widgetNames }] of nodes) {
      const byName = canonicalValues(labelledValues(node, widgetNames)).map(
        ({ name, value }) => stableText([name, value])
      )
      content.push(stableText([graphId, id, node.type]) + byName.sort().join())
      const isInstance = definitions.has(node.type)
      addAttributes([graphId, id], nodeAttributes(node, isInstance))
    }
    for (const [key, { source }] of links) {
      add(content, graphId, 'link', key, sourceIdentity(source, definitions))
    }
    for (const group of recordsIn(json.groups)) {
      add(content, graphId, 'group', groupTitle(group), null)
      add(layout, graphId, 'group', groupTitle(group), groupLayoutKey(group))
    }
    for (const list of ['inputs', 'outputs'] as const) {
      const ports = portsOf(json, list)
      for (const [name, port] of ports) {
        add(content, graphId, list, name, portIdentity(port))
      }
      add(layout, graphId, list, [...ports.keys()])
    }
    add(layout, graphId, 'routing', routingIdentity(readRouting(json, links)))
  }
  return {
    content: content.sort().join('\n'),
    layout: layout.sort().join('\n')
  }
}
