/** Icons and translated names for the parts of a change. */
import { t, te } from '@/ui/i18n'
import type { ChangeKind } from '@/workflow/change'
import { BYPASSED, MUTED } from '@/workflow/graph/modes'

const ICONS: Record<ChangeKind, string> = {
  'node-added': 'plus',
  'node-removed': 'minus',
  'node-replaced': 'sync',
  value: 'sliders-h',
  'row-added': 'plus',
  'row-removed': 'minus',
  'row-moved': 'sort-alt',
  link: 'link',
  mode: 'power-off',
  title: 'pencil',
  label: 'pencil',
  property: 'cog',
  data: 'cog',
  setting: 'cog',
  promoted: 'arrow-up-right',
  input: 'sign-in',
  output: 'sign-out',
  group: 'stop',
  subgraph: 'sitemap',
  'subgraph-added': 'sitemap',
  'subgraph-removed': 'sitemap',
  layout: 'arrows-alt',
  'group-layout': 'arrows-alt'
}

export function kindIcon(kind: ChangeKind): string {
  // A stored summary may come from a release that knows more kinds.
  return `pi pi-${ICONS[kind] ?? 'pencil'}`
}

/**
 * Returns a field's label. A field such as `#3` is a value whose widget's name is
 * unknown.
 */
export function fieldName(field = ''): string {
  const place = /^#(\d+)$/.exec(field)?.[1]
  return place ? t('compare.unnamedValue', { place }) : field
}

/** Returns a text about rows, which calls them LoRAs if that is what they hold. */
export function rowText(
  message: string,
  key: string,
  named: Record<string, unknown>
): string {
  return t(`compare.rows.${key === 'lora' ? key : 'other'}.${message}`, named)
}

export function modeName(mode: unknown): 'active' | 'muted' | 'bypassed' {
  if (Number(mode) === MUTED) return 'muted'
  return Number(mode) === BYPASSED ? 'bypassed' : 'active'
}

export function layoutName(field: string | undefined): string {
  const key = `compare.layout.${field}`
  return t(te(key) ? key : 'compare.layout.other')
}

export function sidesOf(item: {
  before?: unknown
  after?: unknown
}): 'added' | 'removed' | 'changed' {
  if (item.before === undefined) return 'added'
  return item.after === undefined ? 'removed' : 'changed'
}
