import { linkRecords } from '../graph/links'
import {
  allGraphs,
  definitionsOf,
  findNode,
  nodesOf,
  nodeTitle
} from '../graph/walk'
import { widgetValuesOf } from '../graph/widgets'
import type {
  GraphJson,
  WorkflowWithWidgetNames,
  NodeJson,
  WorkflowJson
} from '../types'
import { isRecord, type JsonRecord, recordsIn } from '../values'
import { collectSecrets, isSecretName, secretsInText } from './detection'

/**
 * Secrets that are safe to remove from any text. A short or wordlike one, such
 * as `admin`, is removed only where it was found.
 */
const DISTINCTIVE = /^(?=.*[^a-z_ ])(?=.*\D).{8,}$/is

/**
 * Members that are never emptied, even if a password equals them: the graph
 * depends on them.
 */
const STRUCTURE = ['id', 'type', 'name']

function secretInputs({ inputs }: JsonRecord): JsonRecord[] {
  return recordsIn(inputs).filter(({ name }) => isSecretName(String(name)))
}

/** The nodes that are wired into an input such as `api_key`, also through reroutes. */
function secretSources(graph: GraphJson): Set<NodeJson | undefined> {
  const linkIds = new Set(
    nodesOf(graph).flatMap((node) => secretInputs(node).map(({ link }) => link))
  )
  const links = linkRecords(graph)
  const sources = new Set<NodeJson | undefined>()
  for (const linkId of linkIds) {
    const node = findNode(graph, String(links.get(linkId)?.origin_id))
    sources.add(node)
    if (node?.type === 'Reroute') linkIds.add(recordsIn(node.inputs)[0]?.link)
  }
  return sources
}

/**
 * Each node's secrets, including those that only a widget's name or the node's
 * role shows.
 */
function secretsByNode(
  named: WorkflowWithWidgetNames
): Map<unknown, Set<string>> {
  const definitions = definitionsOf(named.workflow)
  const byNode = new Map<unknown, Set<string>>()
  for (const { graphId, graph } of allGraphs(named.workflow)) {
    const sources = secretSources(graph)
    for (const node of nodesOf(graph)) {
      const found = new Set<string>()
      const feedsKey = sources.has(node)
      const isKey = feedsKey && /^Primitive/.test(node.type)
      const suppliesKey = feedsKey || isSecretName(nodeTitle(node, definitions))
      const takesKey =
        secretInputs(definitions.get(node.type) ?? node).length > 0
      for (const { name, value } of widgetValuesOf(named, graphId, node)) {
        collectSecrets(isKey ? 'secret' : name, value, found)
        // Without names, any value of a node that takes a key may be the key.
        if (suppliesKey || (takesKey && name.startsWith('#'))) {
          collectSecrets('key', value, found)
        }
      }
      if (found.size) byNode.set(node, found)
    }
  }
  return byNode
}

/** Adds a workflow's secrets to `found`. */
export function findSecrets(
  named: WorkflowWithWidgetNames,
  found: Set<string>
): void {
  collectSecrets('', named.workflow, found)
  for (const secrets of secretsByNode(named).values()) {
    for (const secret of secrets) found.add(secret)
  }
}

export interface Redactor {
  workflow(named: WorkflowWithWidgetNames): WorkflowJson
  /** Any other JSON, such as a version's name and note. */
  value<T>(value: T): T
}

/**
 * Returns functions that copy JSON without its secrets. `secrets` are those of
 * the whole export, so a key from one version is also removed from another's
 * note.
 */
export function createRedactor(secrets: ReadonlySet<string>): Redactor {
  // Longest first: a half-typed key must not leave the rest of the whole one.
  const distinctive = [...secrets]
    .map((secret) => secret.trim())
    .filter((secret) => DISTINCTIVE.test(secret))
    .sort((a, b) => b.length - a.length)

  function redactText(key: string, text: string): string {
    const found = secretsInText(key, text).sort((a, b) => b.length - a.length)
    return [...found, ...distinctive].reduce(
      (rest, secret) => rest.replaceAll(secret, ''),
      text
    )
  }

  function redact<T>(root: T, byNode?: Map<unknown, Set<string>>): T {
    function visit(key: string, value: unknown, own?: Set<string>): unknown {
      if (typeof value === 'string') {
        const isOwn = own?.has(value) && !STRUCTURE.includes(key)
        return isOwn ? '' : redactText(key, value)
      }
      if (Array.isArray(value)) {
        return value.map((item) => visit(key, item, own))
      }
      if (!isRecord(value)) return value
      return Object.fromEntries(
        Object.entries(value).map(([name, item]) => [
          name,
          visit(name, item, byNode?.get(value) ?? own)
        ])
      )
    }
    return secrets.size ? (visit('', root) as T) : root
  }

  return {
    workflow: (named) => redact(named.workflow, secretsByNode(named)),
    value: (value) => redact(value)
  }
}
