import { createChange, valueChange } from '../change'
import type { Change } from '../change'
import { mirrorsOf, primitiveOf } from '../graph/mirrors'
import type { WidgetLocation } from '../graph/mirrors'
import { workflowModel } from '../graph/model'
import type { WorkflowModel } from '../graph/model'
import { nodeTitle } from '../graph/walk'
import { labelledValues, widgetValueList } from '../graph/widgets'
import { factsOf } from '../packs/table'
import type { JsonValue, WorkflowWithWidgetNames } from '../types'

/** The changes that give a widget `value`. A getter's title follows its name. */
function changesTo(
  { graphs, definitions }: WorkflowModel,
  { graph, node = '', field = '' }: WidgetLocation,
  value: JsonValue,
  leaderType = ''
): Change[] {
  const { json, widgetNames = [] } = graphs.get(graph)?.nodes.get(node) ?? {}
  if (!json) return []
  const values = labelledValues(json, widgetNames)
  const before = values.find(({ name }) => name === field)?.value
  if (before === undefined) return []
  const title = nodeTitle(json, definitions)
  const place = { graph, path: [], node, nodeType: json.type, title }
  const changes = [valueChange({ ...place, field, before, after: value })]
  const name = String(before)
  if (factsOf(leaderType).getter && json.title?.endsWith(name)) {
    const after = title.slice(0, -name.length) + String(value)
    changes.push(createChange(place, { kind: 'title', before: title, after }))
  }
  return changes
}

/**
 * Returns the changes, with those that keep mirrored widgets equal in `target`.
 * It may have mirrors that neither side of a comparison had. Without them, a
 * primitive would overwrite the value at the next run, or a getter be cut off.
 */
export function withMirrors(
  target: WorkflowWithWidgetNames,
  changes: Change[]
): Change[] {
  const model = workflowModel(target)
  const keyOf = ({ graph, node, field }: WidgetLocation): string =>
    JSON.stringify([graph, node, field])
  const relinked = new Set(
    changes.filter(({ kind }) => kind === 'link').map(keyOf)
  )
  const mirrored = changes.flatMap((change) => {
    if (change.kind !== 'value' || change.list) return []
    const { after, nodeType } = change
    if (after === undefined || relinked.has(keyOf(change))) return []
    const leader = primitiveOf(model, change) ?? change
    return [leader, ...mirrorsOf(model, leader)]
      .filter((place) => place !== change && !relinked.has(keyOf(place)))
      .flatMap((place) => changesTo(model, place, after, nodeType))
  })
  // A requested change wins over a mirrored change to the same widget.
  const taken = new Set(
    changes.map((change) => `${change.kind}${keyOf(change)}`)
  )
  const isNew = (change: Change): boolean => {
    const key = `${change.kind}${keyOf(change)}`
    return !taken.has(key) && Boolean(taken.add(key))
  }
  return [...changes, ...mirrored.filter(isNew)]
}

/**
 * The changes that have given a setter the name of another one in `result`. The
 * getters of both would then read only one of them.
 */
export function nameClashes(
  result: WorkflowWithWidgetNames,
  changes: Change[]
): Change[] {
  const { graphs } = workflowModel(result)
  return changes.filter(({ kind, graph, nodeType = '', after }) => {
    if (kind !== 'value' || !after || !factsOf(nodeType).getter) return false
    const namesakes = [...(graphs.get(graph)?.nodes.values() ?? [])].filter(
      ({ json }) => json.type === nodeType && widgetValueList(json)[0] === after
    )
    return namesakes.length > 1
  })
}
