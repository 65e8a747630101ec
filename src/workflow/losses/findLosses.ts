/**
 * What a load has lost of a workflow. Hosts renumber, rename, move and convert
 * much as they load; only what has no counterpart afterwards is a loss.
 */
import { alignNodeIds } from '../align/renumber'
import { clip } from '../describe/excerpts'
import { valueText } from '../describe/valueText'
import { shortestTrails } from '../graph/instances'
import type { GraphModel, WorkflowModel } from '../graph/model'
import { nodeTitle } from '../graph/walk'
import type { GraphId } from '../graph/walk'
import { modelsAsMade } from '../packs/asMade'
import { isSecret, MASK } from '../secrets/detection'
import type { WorkflowWithWidgetNames } from '../types'
import { lostLinks } from './links'
import { lostValues } from './values'

/** The gravest first. */
export const LOSS_KINDS = ['subgraph', 'node', 'link', 'value'] as const

export interface Loss {
  /** The same whenever these two workflows are compared. */
  id: string
  kind: (typeof LOSS_KINDS)[number]
  /** The subgraph's name, or the title of the node that is lost or has lost something. */
  title: string
  /** The input that a link led to, or an excerpt of a value. */
  detail?: string
}

function excerptOf(name: string, value: unknown): string {
  if (isSecret(name, value)) return MASK
  return clip(valueText(value, name))
}

function* lossesInGraph(
  graphId: GraphId,
  [before, after]: [GraphModel, GraphModel],
  [old, now]: [WorkflowModel, WorkflowModel]
): Generator<Loss> {
  const loss = (
    kind: Loss['kind'],
    nodeId: string,
    part?: string | number,
    detail?: string
  ): Loss => {
    const node = before.nodes.get(nodeId)?.json
    const title = node ? nodeTitle(node, old.definitions) : before.json.name
    const id = JSON.stringify([kind, graphId, nodeId, part])
    return { id, kind, title: excerptOf('', title ?? ''), detail }
  }

  for (const [id, node] of before.nodes) {
    const match = after.nodes.get(id)
    if (!match) {
      if (node.json.type !== 'Reroute') yield loss('node', id)
    } else if (match.json.type === node.json.type) {
      for (const { name, value, index } of lostValues(
        node,
        match,
        after,
        now
      )) {
        yield loss('value', id, index, excerptOf(name, value))
      }
    }
  }
  for (const { target, input } of lostLinks(before, after)) {
    yield loss('link', target, input, input)
  }
}

/** What `before` has and `after` does not, the gravest first. */
export function findLosses(
  before: WorkflowWithWidgetNames,
  after: WorkflowWithWidgetNames
): Loss[] {
  const [old, now] = modelsAsMade(alignNodeIds(before, after), after)
  const losses: Loss[] = []
  // A definition without an instance cannot be seen, and hosts do not save it.
  for (const graphId of shortestTrails(before.workflow).keys()) {
    const [from, to] = [old.graphs.get(graphId), now.graphs.get(graphId)]
    if (from && to)
      losses.push(...lossesInGraph(graphId, [from, to], [old, now]))
    else if (from) {
      const id = JSON.stringify(['subgraph', graphId])
      losses.push({
        id,
        kind: 'subgraph',
        title: excerptOf('', from.json.name)
      })
    }
  }
  return LOSS_KINDS.flatMap((kind) => losses.filter((it) => it.kind === kind))
}
