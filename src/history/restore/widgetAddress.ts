import type { WidgetAddress } from '@/host/canvas/liveWidgets'
import type { GraphId } from '@/workflow/graph/walk'
import type { JsonValue } from '@/workflow/types'

export interface ValueToSet {
  address: WidgetAddress
  value: JsonValue
}

/** The widget behind one place in a node's values, which are called `names`. */
export function addressOf(
  graph: GraphId,
  node: string,
  names: string[],
  place: number
): WidgetAddress {
  const name = names[place] ?? ''
  const occurrence = names.slice(0, place).filter((it) => it === name).length
  return { graph, node, name, occurrence }
}
