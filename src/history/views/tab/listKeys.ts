import type { Row } from './rows'

const PAGE = 10

/** The index of the row that a key moves to. Headings of days are passed over. */
export function moveFrom(
  rows: readonly Row[],
  index: number,
  key: string
): number | undefined {
  const row = rows[index]
  if (key === 'ArrowLeft' && row && row.kind !== 'day' && row.parent) {
    return rows.findIndex((it) => it.key === row.parent)
  }
  const step = new Map([
    ['ArrowDown', 1],
    ['ArrowUp', -1],
    ['PageDown', PAGE],
    ['PageUp', -PAGE],
    ['End', rows.length],
    ['Home', -rows.length]
  ]).get(key)
  if (step === undefined) return undefined
  // The first row is always a heading, and the last never is.
  const target = Math.max(1, Math.min(index + step, rows.length - 1))
  return rows[target]?.kind === 'day' ? target + Math.sign(step) : target
}
