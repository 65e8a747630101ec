/** Searches the stored graphs of a history, for a text or for one node's values. */
import type { ContentMatch, NodeValues } from '@/history/types'
import { valueText, withRowNames } from '@/workflow/describe/valueText'
import { allNodes, definitionsOf, nodeTitle } from '@/workflow/graph/walk'
import type { GraphId } from '@/workflow/graph/walk'
import { widgetValuesOf } from '@/workflow/graph/widgets'
import { stringifyJson } from '@/workflow/json'
import { isSecret, MASK } from '@/workflow/secrets/detection'
import type {
  JsonValue,
  WorkflowWithWidgetNames,
  NodeId
} from '@/workflow/types'

import { newestFirst } from '../format/clocks'
import { parseVersionText } from './repository'
import type { Repository } from './repository'

export interface NodeQuery {
  graphId: GraphId
  nodeId: NodeId
  /** Leaves out the versions in which the id belongs to another kind of node. */
  nodeType?: string
}

const CONTEXT = 24

/** Reading a small version is mostly waiting for the database. */
const READS_AT_ONCE = 32

function excerptOf(text: string, wanted: string): string | undefined {
  const at = text.toLowerCase().indexOf(wanted)
  if (at < 0) return undefined
  const [from, to] = [Math.max(0, at - CONTEXT), at + wanted.length + CONTEXT]
  return `${from > 0 ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`
}

/** A value as text to search. An object is put into words, unless that would mask a part. */
function searchedText(name: string, value: JsonValue): string {
  if (typeof value !== 'object') return String(value)
  return isSecret(name, value) ? stringifyJson(value) : valueText(value)
}

function firstMatch(
  named: WorkflowWithWidgetNames,
  wanted: string
): Omit<ContentMatch, 'versionId'> | undefined {
  const definitions = definitionsOf(named.workflow)
  let byName: Omit<ContentMatch, 'versionId'> | undefined
  for (const { graphId, node } of allNodes(named.workflow)) {
    const title = nodeTitle(node, definitions)
    const label = isSecret('', title) ? MASK : title
    const values = withRowNames(widgetValuesOf(named, graphId, node))
    for (const { name, value } of values) {
      const excerpt =
        value !== null && excerptOf(searchedText(name, value), wanted)
      if (!excerpt) continue
      const shown = isSecret(name, value) ? MASK : excerpt
      return { label: `${label}: ${name}`, excerpt: shown }
    }
    const type = definitions.has(node.type) ? '' : String(node.type)
    const excerpt = excerptOf(title, wanted) ?? excerptOf(type, wanted)
    if (excerpt) byName ??= { label, excerpt: label === MASK ? MASK : excerpt }
  }
  return byName
}

/** Yields each version's JSON, newest first, skipping those that cannot be read. */
async function* textsOf(
  repository: Repository,
  historyId: string
): AsyncGenerator<[versionId: string, text: string]> {
  const partitions = await repository.partitionsOf(historyId)
  const versions = partitions.flatMap((partition) => partition.all('version'))
  versions.sort(newestFirst)
  for (let start = 0; start < versions.length; start += READS_AT_ONCE) {
    const some = versions.slice(start, start + READS_AT_ONCE)
    const texts = await Promise.all(
      some.map((it) => repository.contents.readUnchecked(it))
    )
    for (const [index, { id }] of some.entries()) {
      const text = texts[index]
      if (text !== undefined) yield [id, text]
    }
  }
}

export async function searchContent(
  repository: Repository,
  historyId: string,
  query: string,
  isCancelled: () => boolean
): Promise<ContentMatch[]> {
  const wanted = query.trim().toLowerCase()
  if (!wanted) return []
  // A part of the query that JSON never escapes rules out most versions without
  // parsing.
  const plain = new RegExp(/[a-z0-9_-]+/.exec(wanted)?.[0] ?? '', 'i')
  const matches: ContentMatch[] = []
  for await (const [versionId, text] of textsOf(repository, historyId)) {
    if (isCancelled()) return []
    const match = plain.test(text) && firstMatch(parseVersionText(text), wanted)
    if (match) matches.push({ versionId, ...match })
  }
  return matches
}

export async function nodeValues(
  repository: Repository,
  historyId: string,
  { graphId, nodeId, nodeType }: NodeQuery
): Promise<NodeValues[]> {
  const found: NodeValues[] = []
  for await (const [versionId, text] of textsOf(repository, historyId)) {
    const named = parseVersionText(text)
    const entry = allNodes(named.workflow).find(
      (it) => it.graphId === graphId && String(it.node.id) === String(nodeId)
    )
    if (!entry || (nodeType && entry.node.type !== nodeType)) continue
    const values = widgetValuesOf(named, graphId, entry.node).map(
      ({ name, value }) => [name, value] as const
    )
    found.push({ versionId, values: Object.fromEntries(values) })
  }
  return found
}
