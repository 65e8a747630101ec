/** Brings one shelf and its files on the server into agreement. */
import type { Bytes } from '@/workflow/files/bytes'

import { gzip } from './codec'
import type { Contents } from './contents'
import { payloadsOf } from './entries'
import type { Entry } from './entries'
import { CATALOG, catalogId, shelfIdOf } from './ids'
import type { Library } from './library'
import { decodeFile, encodeFile, holdsOf, newFileName } from './serverFile'
import type { FileContent } from './serverFile'
import type { ListedFile } from './shelf'
import { filesToFetch, filesToReplace, filesToWrite } from './syncPlan'

/** The folder on the server. Each call rejects if the server does not answer. */
export interface Remote {
  list(): Promise<ListedFile[]>
  /** Undefined if there is no such file. */
  read(name: string): Promise<Bytes | undefined>
  write(name: string, bytes: Bytes): Promise<void>
  remove(name: string): Promise<void>
}

export class ShelfSync {
  /** Files of a newer release. They are left alone. */
  readonly newer = new Set<string>()

  constructor(
    private readonly library: Library,
    private readonly contents: Contents,
    private readonly remote: Remote
  ) {}

  /** False if a file went away meanwhile, so that `listed` is out of date. */
  async pull(shelfId: string, listed: ListedFile[]): Promise<boolean> {
    let isComplete = true
    for (const file of filesToFetch(await this.library.read(shelfId), listed)) {
      if (this.newer.has(file.name)) continue
      if ((await this.fetch(file)) === 'missing') isComplete = false
    }
    return isComplete
  }

  /** A file that is gone takes nothing with it: its entries are sent again. */
  async forgetUnlisted(shelfId: string, listed: ListedFile[]): Promise<void> {
    const names = new Set(listed.map(({ name }) => name))
    const { files } = await this.library.read(shelfId)
    const unlisted = [...files.keys()].filter((name) => !names.has(name))
    await this.forget(shelfId, unlisted)
  }

  /** Returns the entries that cannot be sent because they are damaged. */
  async push(shelfId: string): Promise<Entry[]> {
    const replaced = filesToReplace(await this.library.read(shelfId))
    // Reading them again proves that we have all that they hold, and spares
    // the new files any damage in the browser.
    const texts: Record<string, string> = {}
    const readable = []
    for (const file of replaced) {
      const content = await this.fetch(file)
      if (typeof content === 'string') continue
      Object.assign(texts, content.payloads)
      readable.push({ ...file, holds: holdsOf(content.entries) })
    }
    const shelf = await this.library.read(shelfId)
    const unwritten: Entry[] = []
    for (const entries of filesToWrite(shelf, readable)) {
      unwritten.push(...(await this.upload(shelfId, entries, texts)))
    }
    const spent = readable
      .filter(({ holds }) => !unwritten.some(({ id }) => holds.has(id)))
      .map(({ name }) => name)
    for (const name of spent) await this.remote.remove(name)
    await this.forget(shelfId, spent)
    return unwritten
  }

  /** Fetches an entry's payloads again, over whatever the browser has. */
  async repair(id: string): Promise<void> {
    const { files } = await this.library.read(shelfIdOf(id))
    for (const file of [...files.values()]) {
      if (file.holds.has(id)) await this.fetch(file, true)
    }
  }

  private forget(shelfId: string, names: string[]): Promise<void> {
    return this.library.write(shelfId, {
      files: names.map((name) => [name, undefined])
    })
  }

  private async fetch(
    { name, size }: ListedFile,
    isRepair = false
  ): Promise<FileContent | 'missing' | 'damaged' | 'newer'> {
    const shelfId = shelfIdOf(name)
    const bytes = await this.remote.read(name)
    const content = bytes ? await decodeFile(name, bytes) : 'missing'
    if (content === 'missing') await this.forget(shelfId, [name])
    else if (content === 'newer') this.newer.add(name)
    else if (content === 'damaged') {
      const file = { name, size, holds: holdsOf([]) }
      await this.library.write(shelfId, { files: [[name, file]] })
    } else {
      const { history, entries } = content
      if (history) await this.library.write(CATALOG, { entries: [history] })
      await this.library.write(shelfId, {
        entries,
        payloads: await this.payloadsToStore(shelfId, content, isRepair),
        files: [[name, { name, size, holds: holdsOf(entries) }]]
      })
    }
    return content
  }

  private async payloadsToStore(
    shelfId: string,
    { entries, payloads }: FileContent,
    isRepair: boolean
  ): Promise<[string, Bytes][]> {
    const shelf = await this.library.read(shelfId)
    const keysOf = (entry?: Entry): string[] =>
      entry ? payloadsOf(entry).map(([key]) => key) : []
    const keys = entries.flatMap((entry) => {
      const known = shelf.entries.get(entry.id)
      if (known?.kind === 'deleted') return []
      const isStored = keysOf(known).join() === keysOf(entry).join()
      return isStored && !isRepair ? [] : keysOf(entry)
    })
    const packed: [string, Bytes][] = []
    for (const key of new Set(keys)) {
      packed.push([key, await gzip(payloads[key] ?? '')])
    }
    return packed
  }

  private async upload(
    shelfId: string,
    wanted: Entry[],
    texts: Record<string, string>
  ): Promise<Entry[]> {
    const content: FileContent = { entries: [], payloads: {} }
    const damaged: Entry[] = []
    for (const entry of wanted) {
      const known = (key: string): string | undefined =>
        content.payloads[key] ?? texts[key]
      const payloads = await this.textsOf(entry, known)
      if (payloads) Object.assign(content.payloads, payloads)
      ;(payloads ? content.entries : damaged).push(entry)
    }
    if (content.entries.length === 0) return damaged

    const catalog = await this.library.read(CATALOG)
    const history = catalog.get('history', catalogId(shelfId))
    const name = newFileName(shelfId)
    const bytes = await encodeFile({ history, ...content })
    await this.remote.write(name, bytes)
    const holds = holdsOf(content.entries)
    await this.library.write(shelfId, {
      files: [[name, { name, size: bytes.length, holds }]]
    })
    return damaged
  }

  private async textsOf(
    entry: Entry,
    known: (key: string) => string | undefined
  ): Promise<Record<string, string> | undefined> {
    const texts: Record<string, string> = {}
    for (const [key] of payloadsOf(entry)) {
      const text = known(key) ?? (await this.contents.payloadText(key))
      if (text === undefined) return undefined
      texts[key] = text
    }
    return texts
  }
}
