import { expect } from '@playwright/test'

export function median(samples: number[]): number {
  const sorted = samples.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2
}

/** The median's 95% interval, or the range if there are too few samples for that. */
export function intervalOf(samples: number[]): [low: number, high: number] {
  const sorted = samples.toSorted((a, b) => a - b)
  const rank = Math.floor(sorted.length / 2 - Math.sqrt(sorted.length))
  return [sorted[Math.max(rank, 0)]!, sorted.at(-1 - Math.max(rank, 0))!]
}

export function printMedian(
  name: string,
  samples: number[],
  digits: number
): void {
  const [middle, low, high] = [median(samples), ...intervalOf(samples)].map(
    (value) => value.toFixed(digits)
  )
  const kind = samples.length < 8 ? 'range' : '95% interval'
  console.log(`       ${name}: ${middle} (${kind} ${low} to ${high})`)
}

interface Comparison {
  measured: number
  baseline: number
  unit: string
  /** The highest ratio that meets the target. */
  limit: number
}

/** Prints a ratio, and fails the benchmark at its end if the target is missed. */
export function reportRatio(
  name: string,
  { measured, baseline, unit, limit }: Comparison
): void {
  const ratio = measured / baseline
  const show = (value: number): string => `${Number(value.toPrecision(3))}`
  console.log(
    `${ratio <= limit ? 'met   ' : 'MISSED'} ${name}: ${ratio.toFixed(3)}× ` +
      `(${show(measured)} / ${show(baseline)} ${unit}; at most ${limit}×)`
  )
  expect.soft(ratio, name).toBeLessThanOrEqual(limit)
}
