/** Where a captured state goes among the versions that a history has. */

import type { VersionEntry } from '../format/entries'
import type { CaptureRequest } from '../format/jobs'
import { isKept } from '../repository/retention'

/** What this page knows of a tab beyond what is stored. */
export interface TabMemory {
  historyId?: string
  /** The version that the tab's last capture gave. */
  versionId?: string
  /** A state that differs from a version only in sizes that ComfyUI set. */
  settled?: { versionId: string; state: string }
  /** Of the graph that the tab showed then. */
  graphId?: string
}

/** The stored version that a capture would only repeat. Newest first. */
export function storedEquivalent(
  versions: VersionEntry[],
  state: string,
  { cause, name }: Pick<CaptureRequest, 'cause' | 'name'>,
  tab: TabMemory
): VersionEntry | undefined {
  const isNaming = cause === 'manual'
  return versions.find((version, index) => {
    const isOwn = version.id === tab.versionId
    const isSettled =
      tab.settled?.versionId === version.id && tab.settled.state === state
    if (version.state !== state && !isSettled) return false
    // A second name for one state must not replace the first.
    const known = version.labels?.name?.[1]
    if (name && known && known !== name) return false
    return isOwn || index === 0 || isNaming
  })
}

/** Whether a further change of layout may take this version's place. */
export function isFoldable(version: VersionEntry, held: Set<string>): boolean {
  return (
    version.cause === 'edit' &&
    version.summary.scope === 'layout' &&
    !isKept(version, held)
  )
}
