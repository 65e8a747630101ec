/** A version's text, as a delta against a base that a few versions share. */
import { keepRecent } from '@/util/recent'
import type { Bytes } from '@/workflow/files/bytes'

import { digest, gunzip, gzip } from '../format/codec'
import { applyDelta, makeDelta } from '../format/delta'
import type { Delta } from '../format/delta'
import { baseKey, deltaKey, isGone } from '../format/entries'
import type { VersionEntry } from '../format/entries'
import { ID_DIGITS, newId } from '../format/ids'
import type { LocalStore } from './localStore'
import type { Partition } from './partition'

/** The most versions that share a base, which limits the loss if a base is damaged. */
const VERSIONS_ON_A_BASE = 32
const BASES_IN_MEMORY = 4

/**
 * A base that new versions can use. Pages never share one, so each can count its
 * versions.
 */
interface OpenBase {
  id: string
  text: string
  bytes: Bytes
  versionIds: string[]
}

export interface Packed {
  fields: Pick<VersionEntry, 'hash' | 'base' | 'sizes'>
  payloads: [string, Bytes][]
}

function contentHash(text: string): string {
  return digest(text, 32)
}

/**
 * The same version with its whole text as its base. That base's id sorts before
 * every random one, so this form wins wherever the two are merged.
 */
export async function packAlone(
  version: VersionEntry,
  text: string
): Promise<{
  entry: VersionEntry
  texts: Record<string, string>
  payloads: [string, Bytes][]
}> {
  const delta = JSON.stringify([[0, text.length]])
  const [baseBytes, deltaBytes] = [await gzip(text), await gzip(delta)]
  const entry: VersionEntry = {
    ...version,
    base: '0'.repeat(ID_DIGITS) + version.id.slice(-ID_DIGITS),
    sizes: [baseBytes.length, deltaBytes.length]
  }
  return {
    entry,
    texts: { [baseKey(entry)]: text, [deltaKey(entry)]: delta },
    payloads: [
      [baseKey(entry), baseBytes],
      [deltaKey(entry), deltaBytes]
    ]
  }
}

/** Packs the text of versions into payloads, and reads it back. */
export class Contents {
  private readonly openBases = new Map<string, OpenBase>()
  private readonly baseTexts = new Map<string, Promise<string | undefined>>()

  constructor(private readonly localStore: LocalStore) {}

  /** Returns the payloads and entry fields for a new version. `text` must be ASCII. */
  async pack(partition: Partition, id: string, text: string): Promise<Packed> {
    let base = this.usableBase(partition)
    let delta = base && (await gzip(JSON.stringify(makeDelta(base.text, text))))
    if (!base || !delta || delta.length > base.bytes.length / 2) {
      base = { id: newId(), text, bytes: await gzip(text), versionIds: [] }
      delta = await gzip(JSON.stringify([[0, text.length]]))
    }
    base.versionIds.push(id)
    keepRecent(this.openBases, [partition.id, base], BASES_IN_MEMORY)
    const key = baseKey({ id, base: base.id })
    keepRecent(
      this.baseTexts,
      [key, Promise.resolve(base.text)],
      BASES_IN_MEMORY
    )
    return {
      fields: {
        hash: contentHash(text),
        base: base.id,
        sizes: [base.bytes.length, delta.length]
      },
      payloads: [
        [key, base.bytes],
        [deltaKey({ id, base: base.id }), delta]
      ]
    }
  }

  /**
   * Returns a version's text, or undefined if a payload is missing or the hash
   * does not match.
   */
  async read(version: VersionEntry): Promise<string | undefined> {
    const text = await this.readUnchecked(version)
    if (text !== undefined && contentHash(text) === version.hash) return text
    this.baseTexts.delete(baseKey(version))
    return undefined
  }

  /**
   * Like `read`, but skips the hash check, which is most of the cost. Use it only
   * to search.
   */
  async readUnchecked(version: VersionEntry): Promise<string | undefined> {
    const key = baseKey(version)
    const reading = this.baseTexts.get(key) ?? this.payloadText(key)
    keepRecent(this.baseTexts, [key, reading], BASES_IN_MEMORY)
    const [base, delta] = await Promise.all([
      reading,
      this.payloadText(deltaKey(version))
    ])
    if (base === undefined) this.baseTexts.delete(key)
    if (base === undefined || delta === undefined) return undefined
    try {
      return applyDelta(base, JSON.parse(delta) as Delta)
    } catch {
      return undefined
    }
  }

  async payloadText(key: string): Promise<string | undefined> {
    const bytes = await this.localStore.payload(key)
    return bytes && gunzip(bytes).catch(() => undefined)
  }

  private usableBase(partition: Partition): OpenBase | undefined {
    const base = this.openBases.get(partition.id)
    if (!base || base.versionIds.length >= VERSIONS_ON_A_BASE) return undefined
    // A base whose versions were all deleted must not be stored again.
    const isUsed = base.versionIds.some(
      (id) => !isGone(partition.entries.get(id))
    )
    return isUsed ? base : undefined
  }
}
