/** Reads and writes the settings that a pack keeps together in one node property. */
import { asRecord, isRecord, setMember } from '../values'
import type { JsonRecord } from '../values'
import { SETTINGS_PROPERTIES } from './table'

type Property = [name: string, value: unknown]

/** The settings under `path` that are not at their defaults. */
function* settingsIn(path: string, value: unknown): Generator<Property> {
  if (!isRecord(value)) {
    if (value) yield [path, value]
    return
  }
  for (const [name, member] of Object.entries(value)) {
    yield* settingsIn(`${path}.${name}`, member)
  }
}

/**
 * A node's properties, in which each of a pack's settings is one of its own,
 * such as `ue_properties.title_regex`. Stamps and defaults are left out.
 */
export function propertiesWithSettings(properties: JsonRecord): Property[] {
  const plain = new Map(Object.entries(properties))
  const settings: Property[] = []
  for (const [name, { stamps, moved }] of SETTINGS_PROPERTIES) {
    const members = { ...asRecord(plain.get(name)) }
    plain.delete(name)
    for (const member of moved) {
      members[member] ??= plain.get(member)
      plain.delete(member)
    }
    for (const stamp of stamps) members[stamp] = undefined
    settings.push(...settingsIn(name, members))
  }
  return [...plain, ...settings]
}

/** Sets or removes a property as `propertiesWithSettings` names it. */
export function setProperty(
  properties: JsonRecord,
  field: string,
  value: unknown
): void {
  const [name = '', member = '', ...rest] = field.split('.')
  const isSetting = member && SETTINGS_PROPERTIES.has(name)
  if (!isSetting) return setMember(properties, field, value)
  // What follows the member is an input's name, which may have dots of its own.
  const [outer, key] =
    rest.length > 0 ? [[name, member], rest.join('.')] : [[name], member]
  let owner = properties
  for (const step of outer) {
    const inner = { ...asRecord(owner[step]) }
    setMember(owner, step, inner)
    owner = inner
  }
  setMember(owner, key, value)
}
