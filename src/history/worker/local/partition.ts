import type { Bytes } from '@/workflow/files/bytes'

import { newestFirst } from '../format/clocks'
import { isGone, payloadKeys } from '../format/entries'
import type { Entry, VersionEntry } from '../format/entries'
import { versionIdOf } from '../format/ids'
import { fingerprint, isListed, merge } from '../format/merge'

export interface ListedFile {
  name: string
  size: number
}

/** A file on the server whose entries have been merged into the partition. */
export interface ServerFile extends ListedFile {
  /**
   * Each entry's fingerprint by its id. Empty for a file that is damaged. With
   * a plain object, V8 would keep a hidden class for each file there ever was.
   */
  holds: Map<string, string>
  /** The files whose entries it took over. They may not have been deleted yet. */
  replaces?: string[]
}

/** A partition's totals, which suffice to list it and to tell whether it needs a sync. */
export interface PartitionSummary {
  id: string
  /** New with each write, so that a page can tell that its copy is stale. */
  revision: string
  versions: number
  updated: number
  bytes: number
  /** Whether the server's files need to be updated. */
  unsent: boolean
  /** The names and sizes of its files on the server, from `listingOf`. */
  listing: string
}

export interface Batch {
  entries?: Entry[]
  payloads?: Iterable<[key: string, bytes: Bytes]>
  /** `undefined` forgets a file. */
  files?: Iterable<[name: string, file: ServerFile | undefined]>
}

export function listingOf(files: Iterable<ListedFile>): string {
  return Array.from(files, ({ name, size }) => `${name}:${size}`)
    .sort()
    .join()
}

/** One history, or the catalog, in memory: every entry, but no stored graph. */
export class Partition {
  readonly entries: Map<string, Entry>
  readonly files: Map<string, ServerFile>

  /** What the database does not have yet. */
  readonly unsaved = {
    entries: new Set<string>(),
    files: new Set<string>(),
    payloads: new Map<string, Bytes>(),
    /** The keys of payloads that may no longer be used by any entry. */
    released: new Set<string>()
  }

  constructor(
    readonly id: string,
    public revision: string | undefined,
    entries: Entry[] = [],
    files: ServerFile[] = []
  ) {
    this.entries = new Map(entries.map((entry) => [entry.id, entry]))
    this.files = new Map(files.map((file) => [file.name, file]))
  }

  get isSaved(): boolean {
    return Object.values(this.unsaved).every(({ size }) => size === 0)
  }

  get<Kind extends Entry['kind']>(
    kind: Kind,
    id: string | undefined
  ): Extract<Entry, { kind: Kind }> | undefined {
    const entry = this.entries.get(id ?? '')
    return entry?.kind === kind
      ? (entry as Extract<Entry, { kind: Kind }>)
      : undefined
  }

  all<Kind extends Entry['kind']>(
    kind: Kind
  ): Extract<Entry, { kind: Kind }>[] {
    return [...this.entries.values()].filter(
      (entry): entry is Extract<Entry, { kind: Kind }> => entry.kind === kind
    )
  }

  /** The versions that are listed, newest first. */
  versions(): VersionEntry[] {
    return this.all('version').filter(isListed).sort(newestFirst)
  }

  /**
   * Whether a run's or thumbnail's version is gone. It is then removed without a
   * tombstone.
   */
  isOrphan(id: string): boolean {
    const owner = versionIdOf(id)
    return owner !== id && isGone(this.entries.get(owner))
  }

  isOnServer(entry: Entry): boolean {
    for (const file of this.files.values()) {
      const held = file.holds.get(entry.id)
      if (held && held === fingerprint(entry)) return true
    }
    return false
  }

  apply({ entries = [], payloads = [], files = [] }: Batch): void {
    for (const entry of entries) {
      const known = this.entries.get(entry.id)
      const merged = known ? merge(known, entry) : entry
      if (known && fingerprint(known) === fingerprint(merged)) continue
      this.set(entry.id, merged)
    }
    if (entries.length > 0) {
      for (const id of this.entries.keys()) {
        if (this.isOrphan(id)) this.set(id, undefined)
      }
    }
    for (const [key, bytes] of payloads) {
      this.unsaved.payloads.set(key, bytes)
      this.unsaved.released.add(key)
    }
    for (const [name, file] of files) {
      if (file) this.files.set(name, file)
      else this.files.delete(name)
      this.unsaved.files.add(name)
    }
  }

  /** What is unsaved, for applying to a fresher copy of the partition. */
  unsavedBatch(): Batch {
    const { entries, payloads, files } = this.unsaved
    return {
      entries: [...entries].flatMap((id) => this.entries.get(id) ?? []),
      payloads,
      files: [...files].map((name) => [name, this.files.get(name)])
    }
  }

  unusedPayloads(): Set<string> {
    const unused = new Set(this.unsaved.released)
    if (unused.size === 0) return unused
    for (const entry of this.entries.values()) {
      for (const key of payloadKeys(entry)) unused.delete(key)
    }
    return unused
  }

  markSaved(revision: string): void {
    this.revision = revision
    for (const pending of Object.values(this.unsaved)) pending.clear()
  }

  private set(id: string, entry: Entry | undefined): void {
    for (const key of payloadKeys(this.entries.get(id))) {
      this.unsaved.released.add(key)
    }
    if (entry) this.entries.set(id, entry)
    else this.entries.delete(id)
    this.unsaved.entries.add(id)
  }
}
