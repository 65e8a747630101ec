import { slotNames } from '../graph/attributes'
import { linkKey, sourceIdentity } from '../graph/links'
import type { GraphModel } from '../graph/model'
import type { Definitions } from '../graph/walk'
import { recordsIn } from '../values'

type Side = GraphModel & { definitions: Definitions }

function sourceAt({ links, definitions }: Side, key: string): unknown {
  const link = links.get(key)
  return link && sourceIdentity(link.source, definitions)
}

/**
 * The `linkKey`s, on both sides, of each input that has only been renamed. Packs
 * name an input that takes anything after what feeds it, a moment after a load
 * and whenever that node gets a new title.
 */
export function renamedInputs(before: Side, after: Side): Set<string> {
  const keys = new Set<string>()
  for (const [id, { json: old }] of before.nodes) {
    const now = after.nodes.get(id)?.json
    if (now?.type !== old.type || after.definitions.has(old.type)) continue
    const [oldInputs, newInputs] = [
      recordsIn(old.inputs),
      recordsIn(now.inputs)
    ]
    const [oldNames, newNames] = [slotNames(oldInputs), slotNames(newInputs)]
    for (const [slot, name] of oldNames.entries()) {
      const newName = newNames[slot] ?? name
      if (newNames.includes(name) || oldNames.includes(newName)) continue
      const types = [oldInputs[slot]?.type, newInputs[slot]?.type]
      const [from, to] = [linkKey(id, name), linkKey(id, newName)]
      if (
        types.includes('*') &&
        sourceAt(before, from) === sourceAt(after, to)
      ) {
        keys.add(from).add(to)
      }
    }
  }
  return keys
}
