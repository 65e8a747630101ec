import type { ChangeLine, EnvironmentChange, NamedFile } from '@/ui/changes'
import {
  formatBytes,
  formatExactly,
  formatMoment,
  formatNumber
} from '@/ui/format'
import { t } from '@/ui/i18n'

const ICONS: Record<EnvironmentChange['kind'], string> = {
  core: 'server',
  frontend: 'desktop',
  device: 'microchip',
  flag: 'flag',
  pack: 'box',
  package: 'code',
  file: 'file'
}

/** Gives both sizes, or else both dates, each as exactly as it takes to tell them apart. */
function fileSides(before: NamedFile, after: NamedFile): string[] {
  const formats: ((file: NamedFile) => string)[] =
    before.size === after.size
      ? [(it) => formatMoment(it.modified), (it) => formatExactly(it.modified)]
      : [(it) => formatBytes(it.size), (it) => `${formatNumber(it.size)} B`]
  const format = formats.find((it) => it(before) !== it(after))
  return format ? [before, after].map(format) : []
}

function sidesOf({ kind, before, after }: EnvironmentChange): string[] {
  if (kind === 'file') return before && after ? fileSides(before, after) : []
  return [before, after].flatMap((side) => side || [])
}

export function describeEnvironmentChange(
  change: EnvironmentChange
): ChangeLine {
  const { kind, event, name } = change
  return {
    icon: `pi pi-${ICONS[kind]}`,
    text: t(`environment.${kind}.${event}`, { name }),
    detail: sidesOf(change).join(' → ') || undefined
  }
}
