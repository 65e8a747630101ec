/**
 * Finds an install's share of the 0.1 database, which all installs at an address
 * wrote to. A history counts only on evidence from the install's own folder.
 */
import { allNodes, nodeKey } from '@/workflow/graph/walk'
import { parseJson } from '@/workflow/json'
import type { WorkflowJson } from '@/workflow/types'
import { stableText } from '@/workflow/values'

import { isFile } from '../format/identity'
import { partitionIdOf } from '../format/ids'
import type { Repository } from '../repository/repository'
import type { Remote } from '../sync/serverRequests'
import { historyIdsOf } from './transfer'

/** How many of a history's latest loads and saves are compared with its file. */
const VERSIONS_COMPARED = 10

export interface Share {
  historyIds: string[]
  /** Whether the whole database is proven to be this install's. */
  isSoleOwner: boolean
}

/** Whether a version has the file's nodes and values. A load may append values. */
function showsFile(version: WorkflowJson, file: WorkflowJson): boolean {
  const nodes = new Map(
    allNodes(version).map(({ graphId, node }) => [
      nodeKey(graphId, node.id),
      node
    ])
  )
  const inFile = allNodes(file)
  return (
    inFile.length === nodes.size &&
    inFile.every(({ graphId, node }) => {
      const stored = nodes.get(nodeKey(graphId, node.id))
      const values = new Map(Object.entries(stored?.widgets_values ?? []))
      return (
        stored?.type === node.type &&
        Object.entries(node.widgets_values ?? []).every(
          ([key, value]) =>
            stableText(value) === stableText(values.get(key) ?? null)
        )
      )
    })
  )
}

/**
 * Whether this install has a file at the history's path that matches one of its
 * versions.
 */
async function hasItsFile(
  legacy: Repository,
  historyId: string,
  path: string,
  remote: Remote
): Promise<boolean> {
  const bytes = await remote.readWorkflow(path)
  const candidates = (await legacy.localStore.read(historyId))
    .versions()
    .filter(
      ({ cause }, index, all) => cause !== 'edit' || index === all.length - 1
    )
    .sort((a, b) => Number(b.cause === 'save') - Number(a.cause === 'save'))
  const likeliest = [
    ...candidates.slice(0, VERSIONS_COMPARED),
    ...candidates.slice(-1)
  ]
  try {
    const file = parseJson(new TextDecoder().decode(bytes)) as WorkflowJson
    for (const version of likeliest) {
      const stored = await legacy.localWorkflow(version)
      if (stored && showsFile(stored.workflow, file)) return true
    }
  } catch {
    // A file that is missing or is no workflow is no evidence.
  }
  return false
}

/**
 * Returns this install's histories. It rejects, rather than guess, if the folder
 * cannot be read.
 */
export async function findShare(
  legacy: Repository,
  remote: Remote,
  hasServerCopy: boolean
): Promise<Share> {
  const listed = (await remote.list()).map(({ name }) => name)
  const known =
    (await legacy.localStore.use((db) => db.getAllKeys('files'))) ?? []
  // File names are random, so one in common shows where the last sync went.
  const syncedHere = known.some((name) => listed.includes(name))
  const sent = new Set(known.map(partitionIdOf))
  const inFolder = new Set(listed.map(partitionIdOf))

  const ours: string[] = []
  const undecided: string[] = []
  const all = await historyIdsOf(legacy)
  for (const id of all) {
    const history = (await legacy.catalog.get(id))?.history
    if (sent.has(id)) {
      if (syncedHere && inFolder.has(id)) ours.push(id)
    } else if (!history || !isFile(history)) undecided.push(id)
    // An install with a server copy would have synced, had it used the database.
    else if (syncedHere || !hasServerCopy) {
      if (await hasItsFile(legacy, id, history.path, remote)) ours.push(id)
    }
  }
  // Never-saved workflows leave no evidence, so they count as ours only if all
  // others do.
  const isWhole =
    ours.length > 0 && ours.length + undecided.length === all.length
  return {
    historyIds: isWhole ? all : ours,
    isSoleOwner: isWhole && syncedHere
  }
}
