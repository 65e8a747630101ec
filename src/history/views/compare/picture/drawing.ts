/** Lays out one graph of a workflow as the boxes, rows and curves of its picture. */
import { displayTitle } from '@/host/canvas/nodeTitles'
import { t } from '@/ui/i18n'
import { point } from '@/workflow/graph/attributes'
import { groupTitle } from '@/workflow/graph/groups'
import { INPUT_NODE, OUTPUT_NODE } from '@/workflow/graph/links'
import type { Link } from '@/workflow/graph/links'
import type {
  GraphModel,
  NodeModel,
  WorkflowModel
} from '@/workflow/graph/model'
import { isSwitchedOff } from '@/workflow/graph/modes'
import { readRouting, rerouteChains } from '@/workflow/graph/routing'
import { nodeTitle } from '@/workflow/graph/walk'
import type { Definitions, GraphId } from '@/workflow/graph/walk'
import { labelledValues } from '@/workflow/graph/widgets'
import { shownValues, valueText } from '@/workflow/describe/valueText'
import { isSecret, MASK } from '@/workflow/secrets/detection'
import type { GraphJson } from '@/workflow/types'
import { asRecord, recordsIn } from '@/workflow/values'

import {
  boxOf,
  curveThrough,
  nodeBox,
  ROW_HEIGHT,
  rowPoint,
  slotRows,
  TITLE_HEIGHT
} from './geometry'
import type { Box, Point } from './geometry'

export type Mark = 'added' | 'removed' | 'changed' | 'moved'

export interface DrawnRow {
  row: number
  name: string
  value: string
}

export interface DrawnNode extends Box {
  id: string
  title: string
  rows: DrawnRow[]
  /** For a subgraph node, the id of its definition. */
  subgraph?: string
  isOff?: boolean
  mark?: Mark
}

export interface DrawnLink {
  key: string
  path: string
  mark?: Mark
}

export interface DrawnGroup extends Box {
  title: string
}

export interface Drawing {
  nodes: DrawnNode[]
  links: DrawnLink[]
  groups: DrawnGroup[]
}

/**
 * Returns one row for each value. The last value, often a prompt, wraps onto
 * further rows while there is room.
 */
function valueRows({ json, widgetNames }: NodeModel, box: Box): DrawnRow[] {
  const first = slotRows(json)
  const room = Math.max(
    Math.floor((box.height - TITLE_HEIGHT) / ROW_HEIGHT) - first,
    0
  )
  const columns = Math.max(Math.floor(box.width / 7.5), 8)
  const line = new RegExp(`.{1,${columns}}(?:\\s|$)|.{1,${columns}}`, 'gu')
  return shownValues(labelledValues(json, widgetNames))
    .flatMap(({ name, value }, index, all) => {
      const whole = valueText(value, name)
      const text = isSecret(name, value) ? MASK : whole.slice(0, columns * room)
      const label = name.startsWith('#') ? '' : name
      if (
        index < all.length - 1 ||
        text.length <= columns ||
        all.length >= room
      )
        return { name: label, value: text }
      const lines = ['', ...(text.match(line) ?? [])]
      return lines.map((value, at) => ({ name: at === 0 ? label : '', value }))
    })
    .slice(0, room)
    .map((row, index) => ({ ...row, row: first + index }))
}

function drawNode(
  id: string,
  node: NodeModel,
  definitions: Definitions
): DrawnNode {
  const { json } = node
  const title = displayTitle(nodeTitle(json, definitions))
  const box = nodeBox(json, title)
  return {
    ...box,
    id,
    title,
    rows: valueRows(node, box),
    subgraph: definitions.get(json.type)?.id,
    isOff: isSwitchedOff(json)
  }
}

/** Draws a subgraph's own inputs and outputs as two nodes. */
function drawBoundary(graph: GraphJson): DrawnNode[] {
  const ends = [
    [INPUT_NODE, 'inputs', graph.inputNode],
    [OUTPUT_NODE, 'outputs', graph.outputNode]
  ] as const
  return ends.flatMap(([id, list, end]) => {
    if (!end) return []
    const rows = recordsIn(graph[list]).map(({ name, label }, row) => ({
      row,
      name: String(label || name),
      value: ''
    }))
    const height = TITLE_HEIGHT + (rows.length + 0.5) * ROW_HEIGHT
    const title = t(`compare.${list}`)
    return { ...boxOf(asRecord(end).bounding), height, id, title, rows }
  })
}

function inputRow(graph: GraphModel, link: Link, target: DrawnNode): number {
  const node = graph.nodes.get(link.target)?.json
  const sockets = recordsIn(node ? node.inputs : graph.json.outputs).filter(
    ({ widget }) => !widget
  )
  const socket = sockets.findIndex(({ name }) => name === link.input)
  if (socket >= 0) return socket
  return (
    target.rows.find(({ name }) => name === link.input)?.row ?? sockets.length
  )
}

export function draw(
  { graphs, definitions }: WorkflowModel,
  graphId: GraphId
): Drawing {
  const graph = graphs.get(graphId)
  if (!graph) return { nodes: [], links: [], groups: [] }
  const nodes = [
    ...drawBoundary(graph.json),
    ...[...graph.nodes].map(([id, node]) => drawNode(id, node, definitions))
  ]
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const chainOf = rerouteChains(readRouting(graph.json, graph.links).reroutes)
  const links = [...graph.links].flatMap(([key, link]) => {
    const [from, to] = [byId.get(link.source.node), byId.get(link.target)]
    if (!from || !to) return []
    const reroutes = chainOf(link.parentId).map(({ pos }): Point => {
      const [x = 0, y = 0] = point(pos)
      return [x, y]
    })
    const path = curveThrough([
      rowPoint(from, 'right', link.source.slot),
      ...reroutes.reverse(),
      rowPoint(to, 'left', inputRow(graph, link, to))
    ])
    return { key, path }
  })
  const groups = recordsIn(graph.json.groups).map((group) => ({
    ...boxOf(group.bounding),
    title: groupTitle(group)
  }))
  return { nodes, links, groups }
}
