/** Brings one partition and its files on the server into agreement. */
import type { Bytes } from '@/workflow/files/bytes'

import { gzip } from '../format/codec'
import { payloadKeys } from '../format/entries'
import type { Entry } from '../format/entries'
import { CATALOG, partitionIdOf } from '../format/ids'
import { decodeFile, holdsOf } from '../format/serverFile'
import type { FileContent } from '../format/serverFile'
import type { LocalStore } from '../local/localStore'
import type { ListedFile } from '../local/partition'
import { unsentEntries } from '../local/serverFiles'
import { tryRequest } from './serverRequests'
import type { Failure, Remote } from './serverRequests'
import {
  entriesToMove,
  filesToFetch,
  filesToReplace,
  filesToWrite,
  FULL_FILE_BYTES
} from './syncPlan'
import type { Upload, Uploader } from './uploader'

/**
 * Syncs partitions one by one. A failed request is added to `failures`, and the
 * rest go on.
 */
export class PartitionSync {
  /** Files of a newer release. They are left alone. */
  readonly newer = new Set<string>()

  constructor(
    private readonly localStore: LocalStore,
    private readonly uploader: Uploader,
    private readonly remote: Remote
  ) {}

  /**
   * Fetches new files. Returns false if one has vanished, so that `listed` is out
   * of date.
   */
  async pull(
    partitionId: string,
    listed: ListedFile[],
    failures: Failure[] = []
  ): Promise<boolean> {
    let isComplete = true
    for (const file of filesToFetch(
      await this.localStore.read(partitionId),
      listed
    )) {
      if (this.newer.has(file.name)) continue
      if ((await this.fetch(file, failures)) === 'missing') isComplete = false
    }
    return isComplete
  }

  /**
   * Forgets the files that the server no longer has, so that their entries are
   * sent again.
   */
  async forgetUnlisted(
    partitionId: string,
    listed: ListedFile[]
  ): Promise<void> {
    const names = new Set(listed.map(({ name }) => name))
    const { files } = await this.localStore.read(partitionId)
    const unlisted = [...files.keys()].filter((name) => !names.has(name))
    await this.forget(partitionId, unlisted)
  }

  /**
   * Uploads what the server lacks, and deletes the files that this replaces.
   * Returns the ids of the entries that are too damaged to send.
   */
  async push(partitionId: string, failures: Failure[]): Promise<Set<string>> {
    const { localStore, uploader, remote } = this
    const fullBytes = Math.min(FULL_FILE_BYTES, uploader.refusedBytes / 2)
    const upload: Upload = {
      partitionId,
      texts: {},
      replaces: [],
      failures,
      damaged: new Set()
    }
    const leftToMove = async (name: string): Promise<Entry[]> => {
      const partition = await localStore.read(partitionId)
      const file = partition.files.get(name)
      return file ? entriesToMove(partition, file, upload.replaces) : []
    }

    const files = filesToReplace(await localStore.read(partitionId), fullBytes)
    upload.replaces = files.map(({ name }) => name)
    for (const file of files) {
      const moving = await leftToMove(file.name)
      if (moving.every((entry) => uploader.isTooLarge(entry))) continue
      // Fetch the file again before replacing it. That merges all that it holds, and
      // its payloads are used in case the browser's are damaged.
      const content = await this.fetch(file, failures)
      if (typeof content !== 'string')
        Object.assign(upload.texts, content.payloads)
      else upload.replaces = upload.replaces.filter((it) => it !== file.name)
    }

    const moved = await Promise.all(upload.replaces.map(leftToMove))
    const unsent = unsentEntries(await localStore.read(partitionId))
    const byId = new Map([...moved.flat(), ...unsent].map((it) => [it.id, it]))
    const wanted = [...byId.values()].filter((it) => !uploader.isTooLarge(it))
    for (const entries of filesToWrite(wanted, fullBytes)) {
      await uploader.send(upload, entries)
    }

    for (const name of upload.replaces) {
      if ((await leftToMove(name)).length > 0) continue
      const { failure } = await tryRequest(remote, 'remove', () =>
        remote.remove(name)
      )
      if (failure) failures.push(failure)
      else await this.forget(partitionId, [name])
    }
    return upload.damaged
  }

  /** Fetches an entry's payloads again, over whatever the browser has. */
  async repair(id: string): Promise<void> {
    const { files } = await this.localStore.read(partitionIdOf(id))
    for (const file of [...files.values()]) {
      if (file.holds.has(id)) await this.fetch(file, [], true)
    }
  }

  private forget(partitionId: string, names: string[]): Promise<void> {
    return this.localStore.write(partitionId, {
      files: names.map((name) => [name, undefined])
    })
  }

  private async fetch(
    { name, size }: ListedFile,
    failures: Failure[],
    isRepair = false
  ): Promise<FileContent | 'missing' | 'damaged' | 'newer' | 'failed'> {
    const partitionId = partitionIdOf(name)
    const { remote } = this
    const { result: bytes, failure } = await tryRequest(remote, 'read', () =>
      remote.read(name)
    )
    const content = bytes ? await decodeFile(name, bytes) : 'missing'
    // An answer of another size is not the file, but perhaps a proxy's page.
    if (failure || (content === 'damaged' && bytes?.length !== size)) {
      failures.push(failure ?? 'unreachable')
      return 'failed'
    }
    if (content === 'missing') await this.forget(partitionId, [name])
    else if (content === 'newer') this.newer.add(name)
    else if (content === 'damaged') {
      const file = { name, size, holds: holdsOf([]) }
      await this.localStore.write(partitionId, { files: [[name, file]] })
    } else {
      const { history, entries, replaces } = content
      if (history) await this.localStore.write(CATALOG, { entries: [history] })
      await this.localStore.write(partitionId, {
        entries,
        payloads: await this.payloadsToStore(partitionId, content, isRepair),
        files: [[name, { name, size, holds: holdsOf(entries), replaces }]]
      })
    }
    return content
  }

  private async payloadsToStore(
    partitionId: string,
    { entries, payloads }: FileContent,
    isRepair: boolean
  ): Promise<[string, Bytes][]> {
    const partition = await this.localStore.read(partitionId)
    const keys = entries.flatMap((entry) => {
      const known = partition.entries.get(entry.id)
      if (known?.kind === 'deleted') return []
      const isStored = payloadKeys(known).join() === payloadKeys(entry).join()
      return isStored && !isRepair ? [] : payloadKeys(entry)
    })
    const packed: [string, Bytes][] = []
    for (const key of new Set(keys)) {
      const text = payloads[key]
      if (typeof text === 'string') packed.push([key, await gzip(text)])
    }
    return packed
  }
}
