/** The lists of muted rules and of requested conversions, as their settings hold them. */
import * as v from 'valibot'

const listSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.array(v.object({ node_type: v.string(), rule: v.string() }))
)

/** One rule for one node type. */
export type NodeRule = v.InferOutput<typeof listSchema>[number]

/** Reads a setting. It can be edited by hand, and lists nothing if unreadable. */
export function parseRules(stored: string): NodeRule[] {
  const { success, output } = v.safeParse(listSchema, stored)
  return success ? output : []
}

export function isSameRule(one: NodeRule, other: NodeRule): boolean {
  return one.node_type === other.node_type && one.rule === other.rule
}

export function withRule(
  rules: NodeRule[],
  { node_type, rule }: NodeRule,
  isOn: boolean
): NodeRule[] {
  const others = rules.filter((it) => !isSameRule(it, { node_type, rule }))
  return isOn ? [...others, { node_type, rule }] : others
}
