/** Writes entries to the server, in files that the server accepts. */
import { keepRecent } from '@/util/recent'
import type { Bytes } from '@/workflow/files/bytes'

import { digest } from '../format/codec'
import { payloadKeys, payloadsOf, requiredKeys } from '../format/entries'
import type { Entry } from '../format/entries'
import { CATALOG, catalogId } from '../format/ids'
import { encodeFile, holdsOf, newFileName } from '../format/serverFile'
import { packAlone } from '../local/contents'
import type { Contents } from '../local/contents'
import type { LocalStore } from '../local/localStore'
import { replacedNames } from '../local/serverFiles'
import { TOO_LARGE, tryRequest } from './serverRequests'
import type { Failure, Remote } from './serverRequests'

/** Some proxies drop the connection of a large upload instead of answering 413. */
const LARGE_BYTES = 256 * 1024
const NAMES_REMEMBERED = 256

/** What all the files of one push share. */
export interface Upload {
  partitionId: string
  /** Payloads that were read from the server, by their keys. */
  texts: Record<string, string>
  /** The files that the new ones take the place of. */
  replaces: string[]
  failures: Failure[]
  /** The ids of the entries whose payloads the browser cannot read. */
  damaged: Set<string>
}

/** Identifies an entry with its payloads, so that a repacked version is tried again. */
function uploadKey(entry: Entry): string {
  return [entry.id, ...payloadKeys(entry)].join()
}

export class Uploader {
  /** The size of the smallest file that the server has refused as too large. */
  refusedBytes = Infinity
  /** The entries that cannot be sent, by their payloads' keys. */
  private readonly tooLarge = new Set<string>()
  private readonly names = new Map<string, string>()

  constructor(
    private readonly localStore: LocalStore,
    private readonly contents: Contents,
    private readonly remote: Remote
  ) {}

  isTooLarge(entry: Entry): boolean {
    return this.tooLarge.has(uploadKey(entry))
  }

  /** Forgets what was refused, for when the server's limit has been raised. */
  forgetLimit(): void {
    this.refusedBytes = Infinity
    this.tooLarge.clear()
  }

  /**
   * Uploads entries as one file, or as several if it is too large. Damaged ones
   * are skipped.
   */
  async send(upload: Upload, wanted: Entry[]): Promise<void> {
    const entries: Entry[] = []
    const payloads: Record<string, string> = {}
    for (const entry of wanted) {
      const texts: Record<string, string> = {}
      for (const key of payloadKeys(entry)) {
        const text =
          payloads[key] ??
          upload.texts[key] ??
          (await this.contents.payloadText(key))
        if (text !== undefined) texts[key] = text
      }
      if (!requiredKeys(entry).every((key) => key in texts)) {
        upload.damaged.add(entry.id)
        continue
      }
      entries.push(entry)
      Object.assign(payloads, texts)
    }
    const [first] = entries
    if (!first) return
    if ((await this.write(upload, entries, payloads)) !== 'tooLarge') return
    if (entries.length === 1) return this.sendAlone(upload, first)
    const half = Math.ceil(entries.length / 2)
    await this.send(upload, entries.slice(0, half))
    await this.send(upload, entries.slice(half))
  }

  /** Retries one version without its shared base, which may be what made it too large. */
  private async sendAlone(upload: Upload, entry: Entry): Promise<void> {
    const text = entry.kind === 'version' && (await this.contents.read(entry))
    const alone = text && (await packAlone(entry, text))
    const sizeOf = (it: Entry): number =>
      payloadsOf(it).reduce((sum, [, size]) => sum + size, 0)
    if (alone && sizeOf(alone.entry) < sizeOf(entry) * 0.9) {
      const { entry: repacked, texts, payloads } = alone
      const outcome = await this.write(upload, [repacked], texts, payloads)
      if (outcome !== 'tooLarge') return
    }
    this.tooLarge.add(uploadKey(entry))
  }

  /**
   * Uploads one file. `newPayloads` are stored in the browser too once that has
   * succeeded.
   */
  private async write(
    { partitionId, replaces, failures }: Upload,
    entries: Entry[],
    payloads: Record<string, string>,
    newPayloads?: [string, Bytes][]
  ): Promise<'written' | 'failed' | 'tooLarge'> {
    const catalog = await this.localStore.read(CATALOG)
    const history = catalog.get('history', catalogId(partitionId))
    const bytes = await encodeFile({ history, entries, payloads, replaces })
    if (bytes.length >= this.refusedBytes) return 'tooLarge'

    const holds = holdsOf(entries)
    const name = await this.nameFor(partitionId, [...holds, ...replaces].join())
    const failure = await this.request(name, bytes)
    if (failure === 'tooLarge') {
      this.refusedBytes = Math.min(this.refusedBytes, bytes.length)
      return failure
    }
    if (failure) {
      failures.push(failure)
      return 'failed'
    }
    await this.localStore.write(partitionId, {
      ...(newPayloads && { entries, payloads: newPayloads }),
      files: [[name, { name, size: bytes.length, holds, replaces }]]
    })
    return 'written'
  }

  private async request(
    name: string,
    bytes: Bytes
  ): Promise<Failure | 'tooLarge' | undefined> {
    const { remote } = this
    const attempt = async (): Promise<Failure | undefined> =>
      (await tryRequest(remote, 'write', () => remote.write(name, bytes)))
        .failure
    let failure = await attempt()
    if (failure === 'unreachable' && bytes.length > LARGE_BYTES) {
      failure = await attempt()
      if (failure === 'unreachable') return 'tooLarge'
    }
    const status = typeof failure === 'object' && failure.status
    return status === TOO_LARGE ? 'tooLarge' : failure
  }

  /**
   * Returns a file name. The same content gets the same name again, so that
   * retrying an upload whose answer was lost, or that arrived damaged, cannot make
   * the folder grow.
   */
  private async nameFor(partitionId: string, content: string): Promise<string> {
    const key = digest(content, 24)
    const used = this.names.get(key)
    const replaced = replacedNames(await this.localStore.read(partitionId))
    const name = used && !replaced.has(used) ? used : newFileName(partitionId)
    keepRecent(this.names, [key, name], NAMES_REMEMBERED)
    return name
  }
}
