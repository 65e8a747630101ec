/** A text as pieces: `[offset, length]` from a base, or a string as it stands. */
export type Delta = ([offset: number, length: number] | string)[]

interface Match {
  /** In the target. */
  start: number
  end: number
  /** The offset in the base minus the offset in the target. */
  shift: number
}

const BLOCK = 32

function indexBlocks(base: string): Map<string, number[]> {
  const blocks = new Map<string, number[]>()
  for (let at = 0; at + BLOCK <= base.length; at += BLOCK) {
    const block = base.slice(at, at + BLOCK)
    const offsets = blocks.get(block)
    if (offsets) offsets.push(at)
    else blocks.set(block, [at])
  }
  return blocks
}

/** Returns the offset that is closest to `wanted`. `offsets` is sorted and not empty. */
function nearest(offsets: number[], wanted: number): number {
  const distance = (index: number): number =>
    Math.abs((offsets[index] ?? Infinity) - wanted)
  let low = 0
  for (let high = offsets.length - 1; low < high;) {
    const middle = (low + high) >> 1
    if (distance(middle) <= distance(middle + 1)) high = middle
    else low = middle + 1
  }
  return offsets[low] ?? wanted
}

export function makeDelta(base: string, target: string): Delta {
  const blocks = indexBlocks(base)
  const delta: Delta = []
  let done = 0
  let lastShift = 0

  function matchAt(at: number): Match | undefined {
    const offsets = blocks.get(target.slice(at, at + BLOCK))
    if (!offsets) return undefined
    const shift = nearest(offsets, at + lastShift) - at
    const agrees = (offset: number): boolean =>
      target.charCodeAt(offset) === base.charCodeAt(offset + shift)
    let start = at
    let end = at + BLOCK
    while (start > done && agrees(start - 1)) start--
    while (agrees(end)) end++
    return { start, end, shift }
  }

  for (let at = 0; at < target.length; at++) {
    let best = matchAt(at)
    if (!best) continue
    // Workflows repeat themselves, so the first block found is often from a
    // look-alike node. The right one begins within a block's length.
    for (let next = at + 1; next < at + BLOCK; next++) {
      const match = matchAt(next)
      if (match && match.end > best.end) best = match
    }
    if (best.start > done) delta.push(target.slice(done, best.start))
    delta.push([best.start + best.shift, best.end - best.start])
    done = best.end
    lastShift = best.shift
    at = done - 1
  }
  if (done < target.length) delta.push(target.slice(done))
  return delta
}

export function applyDelta(base: string, delta: Delta): string {
  return delta
    .map((piece) =>
      typeof piece === 'string'
        ? piece
        : base.slice(piece[0], piece[0] + piece[1])
    )
    .join('')
}
