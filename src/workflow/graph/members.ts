/** Reads, writes and compares the members of a value that is an object. */
import { asRecord, isRecord, sameValue, setMember } from '../values'
import type { JsonRecord } from '../values'

/** The keys that lead from an object down to one member. Empty for the whole value. */
export type MemberPath = string[]

export function memberAt(value: unknown, path: MemberPath = []): unknown {
  return path.reduce(
    (owner, key) =>
      isRecord(owner) && Object.hasOwn(owner, key) ? owner[key] : undefined,
    value
  )
}

/** Returns a copy of `value` with one member set or, for undefined, removed. */
export function withMember(
  value: unknown,
  [key, ...rest]: MemberPath,
  member: unknown
): unknown {
  if (key === undefined) return member
  const copy: JsonRecord = { ...asRecord(value) }
  setMember(copy, key, withMember(memberAt(value, [key]), rest, member))
  return copy
}

/** The members in which two values differ. Lists and other values differ as a whole. */
export function differingMembers(
  before: unknown,
  after: unknown
): MemberPath[] {
  if (sameValue(before, after)) return []
  if (!isRecord(before) || !isRecord(after)) return [[]]
  return Object.keys({ ...before, ...after }).flatMap((key) =>
    differingMembers(memberAt(before, [key]), memberAt(after, [key])).map(
      (path) => [key, ...path]
    )
  )
}

/** The members of a value that have none of their own. */
export function leafMembers(value: unknown): MemberPath[] {
  const keys = Object.keys(asRecord(value))
  if (keys.length === 0) return [[]]
  return keys.flatMap((key) =>
    leafMembers(memberAt(value, [key])).map((path) => [key, ...path])
  )
}
