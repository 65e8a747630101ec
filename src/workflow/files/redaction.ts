import {
  collectSecrets,
  isSecretName,
  looksGenerated,
  secretsInText
} from '../secrets'
import type { GraphJson, NamedWorkflow, NodeJson, WorkflowJson } from '../types'
import { isRecord, recordsIn } from '../values'
import { allGraphs, nodesOf } from '../walk'
import { widgetValuesOf } from '../widgets'

/** A shorter or wordlike secret, such as `admin`, is taken out only where it stands. */
const DISTINCTIVE = /^(?=.*[^a-z_ ])(?=.*\D).{8,}$/is

/** Members that hold a graph together, whatever a password happens to equal. */
const STRUCTURE = ['id', 'type', 'name']

function secretInputs(node: NodeJson): Record<string, unknown>[] {
  return recordsIn(node.inputs).filter(({ name }) => isSecretName(String(name)))
}

/** The ids of the nodes that are wired into an input such as `api_key`. */
function findFeeders(graph: GraphJson): Set<string> {
  const linkIds = new Set(
    nodesOf(graph).flatMap((node) => secretInputs(node).map(({ link }) => link))
  )
  const links: unknown[] = Array.isArray(graph.links) ? graph.links : []
  return new Set(
    links.flatMap((link) => {
      const [id, origin] = isRecord(link)
        ? [link.id, link.origin_id]
        : [link].flat()
      return linkIds.has(id) ? [String(origin)] : []
    })
  )
}

/** The secrets that only a widget's name or a node's part in the graph gives away. */
function secretsByNode(named: NamedWorkflow): Map<unknown, Set<string>> {
  const byNode = new Map<unknown, Set<string>>()
  for (const { graphId, graph } of allGraphs(named.workflow)) {
    const feeders = findFeeders(graph)
    for (const node of nodesOf(graph)) {
      const values = widgetValuesOf(named, graphId, node)
      const found = new Set<string>()
      const suppliesKey =
        feeders.has(String(node.id)) ||
        isSecretName(`${node.title ?? node.type}`)
      const isPrimitive = /^Primitive/.test(node.type)
      for (const { name, value } of values) {
        collectSecrets(
          suppliesKey && isPrimitive ? 'secret' : name,
          value,
          found
        )
        // Without names, any value of a node that takes a key may be the key.
        const isSuspect =
          suppliesKey || (name.startsWith('#') && secretInputs(node).length > 0)
        if (
          isSuspect &&
          typeof value === 'string' &&
          looksGenerated(value.trim())
        ) {
          found.add(value)
        }
      }
      if (found.size) byNode.set(node, found)
    }
  }
  return byNode
}

/** Adds a workflow's secrets to `found`. */
export function findSecrets(named: NamedWorkflow, found: Set<string>): void {
  collectSecrets('', named.workflow, found)
  for (const secrets of secretsByNode(named).values()) {
    for (const secret of secrets) found.add(secret)
  }
}

export interface Redactor {
  workflow(named: NamedWorkflow): WorkflowJson
  /** Any other JSON, such as a version's name and note. */
  value<T>(value: T): T
}

/**
 * Makes copies with nothing where a secret was. `secrets` are those of the
 * whole export, so a key from one version is also taken out of another's note.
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
