import {
  fieldName,
  layoutName,
  modeName,
  rowText,
  sidesOf
} from '@/history/wording/wording'
import { displayTitle } from '@/host/canvas/nodeTitles'
import { t } from '@/ui/i18n'
import {
  alteredPart,
  isDefinitionChange,
  isGroupChange,
  isNodeChange,
  isPortChange,
  partName
} from '@/workflow/change'
import type { Change, LinkSource, NodeState } from '@/workflow/change'
import { valueText } from '@/workflow/describe/valueText'
import { INPUT_NODE, OUTPUT_NODE } from '@/workflow/graph/links'
import { stringifyJson } from '@/workflow/json'
import { MASK } from '@/workflow/secrets/detection'
import type { JsonRecord } from '@/workflow/values'

/** A change in words. Without `before` and `after`, the label alone describes it. */
export interface ChangeText {
  label: string
  before?: string
  after?: string
}

/**
 * Formats both sides of what a change alters. Sides that would read the same, as
 * 1 and "1" do, are given exactly.
 */
function valueTexts(change: Change): Omit<ChangeText, 'label'> {
  const parts = [alteredPart(change, 'before'), alteredPart(change, 'after')]
  const texts = parts.map((part) =>
    part === undefined ? t('compare.none') : valueText(part, partName(change))
  )
  const isExact = texts[0] === texts[1] && !texts[0]?.includes(MASK)
  const [before, after] = isExact
    ? parts.map((part) => stringifyJson(part))
    : texts
  return { before, after }
}

function sourceText(source: LinkSource | undefined): string {
  if (!source) return t('compare.notConnected')
  const node =
    source.node === INPUT_NODE
      ? t('compare.inputs')
      : `${displayTitle(source.title)} #${source.node}`
  return source.output ? `${node} · ${source.output}` : node
}

function typeText(state: NodeState | undefined): string {
  return displayTitle(
    (state?.isInstance ? state.title : state?.json.type) ?? ''
  )
}

function portText(port: JsonRecord | undefined): string {
  return `${port?.label || port?.name} (${port?.type})`
}

/** Lists the names of promoted widgets. Each entry is `[inner node, widget]`. */
function promotedText(entries: unknown): string {
  const names = [entries ?? []]
    .flat()
    .map((entry) => valueText(Array.isArray(entry) ? entry[1] : entry))
  return names.join(', ') || t('compare.none')
}

function layoutText({ field, before, after }: Change): ChangeText {
  const label = layoutName(field)
  if (!Array.isArray(before) || !Array.isArray(after)) return { label }
  if (field === 'previewExposures') return { label }
  const separator = field === 'size' ? ' × ' : ', '
  return { label, before: before.join(separator), after: after.join(separator) }
}

function rowChangeText(change: Change, key: string): ChangeText {
  const { kind, field: row, index } = change
  if (kind === 'value') {
    return { label: `${row}: ${partName(change)}`, ...valueTexts(change) }
  }
  return { label: rowText(kind, key, { row, place: (index?.after ?? 0) + 1 }) }
}

export function describeChange(change: Change): ChangeText {
  if (change.list) return rowChangeText(change, change.list.key)
  const field = [fieldName(change.field), ...(change.member ?? [])].join('.')
  const sides = sidesOf(change)
  const label = (key: string, name = field): string =>
    t(`compare.change.${key}`, { name })
  const both = <State>(
    of: { before?: State; after?: State },
    text: (state: State | undefined) => string
  ): Omit<ChangeText, 'label'> => ({
    before: text(of.before),
    after: text(of.after)
  })

  if (isNodeChange(change) && sides === 'changed') {
    return { label: label(change.kind), ...both(change, typeText) }
  }
  if (isNodeChange(change) || isDefinitionChange(change)) {
    return { label: label(change.kind) }
  }
  if (isPortChange(change)) {
    const texts = sides === 'changed' && both(change, portText)
    return { label: label(`${change.kind}-${sides}`), ...texts }
  }
  if (isGroupChange(change)) {
    const title = (group?: JsonRecord): string => String(group?.title ?? '')
    const name = title(change.after ?? change.before)
    if (change.layout) return { label: label(change.kind, name) }
    const texts = sides === 'changed' && both(change, title)
    return { label: label(`group-${sides}`, name), ...texts }
  }
  switch (change.kind) {
    case 'link':
      return { label: field, ...both(change, sourceText) }
    case 'value':
      return { label: field, ...valueTexts(change) }
    case 'layout':
      return layoutText(change)
    case 'mode': {
      const name = (mode: unknown): string =>
        t(`compare.mode.${modeName(mode)}`)
      return { label: label('mode'), ...both(change, name) }
    }
    case 'promoted':
      return { label: label('promoted'), ...both(change, promotedText) }
    case 'subgraph':
      return { label: label(`subgraph-${change.field}`), ...valueTexts(change) }
    default:
      return { label: label(change.kind), ...valueTexts(change) }
  }
}

/**
 * Names the change's subject, which is the node, subgraph or workflow that it
 * belongs to.
 */
export function subjectName({ node, title, path }: Change): string {
  if (node === OUTPUT_NODE) return t('compare.outputs')
  if (node !== undefined) return displayTitle(title ?? '')
  return path.at(-1) ?? t('compare.workflow')
}

/** Names a change with its subject, for use outside the list. */
export function changeName(change: Change): string {
  return `${subjectName(change)}: ${describeChange(change).label}`
}

/** Returns where the subject is, such as "#5 in Finish › Colour". */
export function subjectLocation({ node, path }: Change): string {
  const outer = node === undefined ? path.slice(0, -1) : path
  const id = node === undefined || node === OUTPUT_NODE ? '' : `#${node}`
  const within = outer.join(' › ')
  return within ? t('compare.summary.within', { text: id, within }).trim() : id
}
