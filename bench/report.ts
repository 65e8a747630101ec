import { expect } from '@playwright/test'

export function median(samples: number[]): number {
  const sorted = samples.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2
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
