import { displayTitle } from '@/host/canvas/nodeTitles'
import { t, te } from '@/ui/i18n'
import type { Summary, SummaryItem } from '@/workflow/describe/summary'

import {
  fieldName,
  kindIcon,
  layoutName,
  modeName,
  rowText,
  sidesOf
} from './wording'

/** Formats a value for one line. It rounds, as sliders give 0.7500000000000001 for 0.75. */
function shortValue(text: string | undefined): string {
  if (text === '') return t('compare.empty')
  const isLongFraction = /^-?\d+\.\d{12,}$/.test(text ?? '')
  return isLongFraction
    ? String(Number(Number(text).toPrecision(12)))
    : (text ?? '').replace(/\s+/g, ' ')
}

/** The message for a single change, under `compare.summary.one`. */
function singleKey(item: SummaryItem): string {
  const { kind, field, after } = item
  if (item.gained) return 'words-gained'
  if (item.lost) return 'words-lost'
  if (kind === 'mode') return modeName(after)
  if (kind === 'subgraph' && field === 'name') return 'subgraph-renamed'
  const sided = `${kind}-${sidesOf(item)}`
  return te(`compare.summary.one.${sided}`) ? sided : kind
}

function layoutText({ count, field, title }: SummaryItem): string {
  const isOfNodes = field === 'pos' || field === 'size'
  if (!isOfNodes)
    return t('compare.summary.layout', { what: layoutName(field) })
  return title
    ? t(`compare.summary.one.${field}`, { title: displayTitle(title) })
    : t(`compare.summary.many.${field}`, count)
}

/** The members by which packs switch a row on and off. */
const SWITCH = /^(on|active|enabled)$/

function rowItemText(item: SummaryItem, list: string): string {
  const { kind, count, row = '', field = '', before, after } = item
  if (count > 1) return rowText(`${kind}-many`, list, { count })
  if (kind !== 'value') return rowText(kind, list, { row, place: after })
  if (field === list && before && after) {
    return rowText('replaced', list, { before, after })
  }
  if (SWITCH.test(field) && (after === 'true' || after === 'false')) {
    return rowText(after === 'true' ? 'on' : 'off', list, { row })
  }
  const [old, now] = [before, after].map((text) =>
    text === undefined || text === 'null' ? t('compare.none') : shortValue(text)
  )
  const named = { title: row, field, before: old, after: now }
  return t('compare.summary.one.value', named)
}

function itemText(item: SummaryItem): string {
  const { kind, count, title = '', field, before, after } = item
  if (kind === 'layout') return layoutText(item)
  if (item.list) return rowItemText(item, item.list)
  if (item.orphaned) return t('compare.summary.orphaned', { before }, count)
  if (item.packed) return t('compare.summary.packed', { after }, item.packed)
  const key = count > 1 ? `many.${kind}` : `one.${singleKey(item)}`
  if (!te(`compare.summary.${key}`)) return t('compare.count', count)
  const namesNodes = kind === 'link' || kind.startsWith('node-')
  const show = (text?: string): string =>
    namesNodes ? displayTitle(text ?? '') : shortValue(text)
  const named = {
    count,
    title: displayTitle(title) || t('compare.outputs'),
    field: fieldName(field),
    before: show(before),
    after: show(after),
    words: shortValue(item.gained ?? item.lost)
  }
  return t(`compare.summary.${key}`, named)
}

function placedText(item: SummaryItem): string {
  const { kind, count, within } = item
  // A row is narrow, and a node's title says enough about where its value is.
  const saysWhere = count === 1 && /^(value|mode|subgraph)/.test(kind)
  const text = itemText(item)
  return within && !saysWhere
    ? t('compare.summary.within', { text, within })
    : text
}

/**
 * Returns a summary as text, such as "KSampler: cfg 7 → 4.5" or "Added 3 nodes in
 * Upscale".
 */
export function formatSummary({ scope, nodes, items, more }: Summary): string {
  if (scope === 'first' || scope === 'replaced' || scope === 'none') {
    return t(`compare.summary.${scope}`, nodes)
  }
  const parts = items.map(placedText)
  if (more > 0) parts.push(t('compare.summary.more', more))
  return parts.join(t('compare.summary.separator'))
}

const SCOPE_ICONS: Partial<Record<Summary['scope'], string>> = {
  first: 'pi pi-file',
  none: 'pi pi-equals',
  seed: 'pi pi-sparkles',
  replaced: 'pi pi-arrow-right-arrow-left'
}

export function summaryIcon({ scope, items }: Summary): string {
  if (items[0]?.orphaned) return 'pi pi-exclamation-triangle'
  return SCOPE_ICONS[scope] ?? kindIcon(items[0]?.kind ?? 'value')
}
