import type { Thumbnail } from '../types'

interface SnapshotReport {
  name: string
  thumbnail?: Thumbnail
}

/** Reads what `backtrail/snapshot_node.py` reports: `[name, JPEG in base64]`. */
export function snapshotReport(
  output: Record<string, unknown>
): SnapshotReport | undefined {
  const reports = output.backtrail_snapshot
  // A node that is fed a list reports once for each item.
  const first: unknown = Array.isArray(reports) ? reports[0] : undefined
  if (!Array.isArray(first)) return undefined
  const [name, jpeg]: unknown[] = first
  return {
    name: typeof name === 'string' ? name.trim() : '',
    thumbnail:
      typeof jpeg === 'string' ? `data:image/jpeg;base64,${jpeg}` : undefined
  }
}
