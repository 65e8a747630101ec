/** Reads and writes zips one entry at a time, within the limits. */
import {
  BlobWriter,
  ERR_ENCRYPTED,
  ERR_EOCDR_NOT_FOUND,
  ERR_UNSUPPORTED_COMPRESSION,
  type Entry,
  Reader,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  ZipWriter
} from '@zip.js/zip.js/lib/zip-core-custom.js'

import { type Bytes, createReader, type OnStep, type ReadBytes } from './bytes'
import { FileError, type FileErrorCode } from './fileError'
import { LIMITS } from './limits'

export interface ZipInput {
  paths: string[]
  /** Await each call before the next. */
  read(path: string): Promise<Bytes>
}

export interface ZipOutput {
  /** Await each call before the next. */
  add(path: string, content: string | Bytes, time: number): Promise<void>
  finish(): Promise<Blob>
}

const FAULTS = new Map<string, FileErrorCode>([
  [ERR_EOCDR_NOT_FOUND, 'truncated'],
  [ERR_ENCRYPTED, 'unsupportedZip'],
  [ERR_UNSUPPORTED_COMPRESSION, 'unsupportedZip']
])

function throwFileError(error: Error): never {
  if (error instanceof FileError) throw error
  throw new FileError(FAULTS.get(error.message) ?? 'damaged')
}

/** Takes the place of zip.js's `BlobReader`, which reads the blob twice for each small entry. */
class ReadAheadReader extends Reader<Blob> {
  private readonly read: ReadBytes

  constructor(blob: Blob) {
    super(blob)
    this.read = createReader(blob)
    this.size = blob.size
  }

  override readUint8Array(offset: number, length: number): Promise<Bytes> {
    return this.read(offset, Math.min(length, this.size - offset))
  }
}

/** How many entries of a directory stay in memory. zip.js takes about 7 kB for each. */
const KEPT_ENTRIES = 30_000

/**
 * A zip's directory, of which only the entries that were passed last are kept. A
 * backup is read in the order of its writing, so a large one costs a second pass.
 */
class Directory {
  private readonly kept = new Map<number, Entry>()
  private entries?: AsyncGenerator<Entry, boolean>
  private passed = 0

  constructor(
    private readonly blob: Blob,
    private readonly capacity: number
  ) {}

  /** Returns the entry at this position, or undefined past the end. */
  async at(position: number): Promise<Entry | undefined> {
    if (!this.entries || position < this.passed - this.capacity) {
      this.entries = this.fromStart()
    }
    while (this.passed <= position) {
      const { done, value } = await this.entries.next().catch(throwFileError)
      if (done) break
      this.kept.delete(this.passed - this.capacity)
      this.kept.set(this.passed++, value)
    }
    return this.kept.get(position)
  }

  private fromStart(): AsyncGenerator<Entry, boolean> {
    this.kept.clear()
    this.passed = 0
    return new ZipReader(new ReadAheadReader(this.blob), {
      useWebWorkers: false,
      checkCrc32: true,
      // Some tools write headers that disagree; the checksum decides. Odd paths
      // do no harm either, since nothing is ever written under them.
      strictness: 'tolerant'
    }).getEntriesGenerator()
  }
}

/** Reads the directory now, and each entry, checked, when it is asked for. */
export async function openZip(
  blob: Blob,
  onStep?: OnStep,
  keptEntries = KEPT_ENTRIES
): Promise<ZipInput> {
  const directory = new Directory(blob, keptEntries)
  const positions = new Map<string, number>()
  let declared = 0
  for (let position = 0; ; position++) {
    const entry = await directory.at(position)
    if (!entry) break
    if (position >= LIMITS.records) throw new FileError('tooMany')
    if (entry.encrypted) throw new FileError('unsupportedZip')
    if ((declared += entry.uncompressedSize) > LIMITS.unpackedBytes) {
      throw new FileError('tooLargeUnpacked')
    }
    // Windows PowerShell separates folders with backslashes.
    const path = entry.filename.replaceAll('\\', '/')
    if (!entry.directory) positions.set(path, position)
    await onStep?.()
  }

  let unpacked = 0
  return {
    paths: [...positions.keys()],
    async read(path) {
      const position = positions.get(path)
      const entry = position !== undefined && (await directory.at(position))
      if (!entry || entry.directory) throw new FileError('damaged')
      // The total is counted again, since an index can name one entry many times.
      // zip.js stops at an entry that unpacks to more than it declares.
      if (
        entry.uncompressedSize > LIMITS.jsonBytes ||
        (unpacked += entry.uncompressedSize) > LIMITS.unpackedBytes
      ) {
        throw new FileError('tooLargeUnpacked')
      }
      return entry.getData(new Uint8ArrayWriter()).catch(throwFileError)
    }
  }
}

/** Streams into a blob, off the heap. Refuses to write what `openZip` would not read. */
export function createZip(): ZipOutput {
  const zip = new ZipWriter(new BlobWriter('application/zip'), {
    useWebWorkers: false,
    extendedTimestamp: false
  })
  let count = 0
  return {
    async add(path, content, time) {
      const bytes =
        typeof content === 'string'
          ? new TextEncoder().encode(content)
          : content
      if (bytes.length > LIMITS.jsonBytes) {
        throw new FileError('tooLargeUnpacked')
      }
      if (++count > LIMITS.records) throw new FileError('tooMany')
      const { offset } = await zip.add(path, new Uint8ArrayReader(bytes), {
        lastModDate: new Date(time)
      })
      if (offset > LIMITS.fileBytes) throw new FileError('tooLarge')
    },

    async finish() {
      const blob = await zip.close()
      if (blob.size > LIMITS.fileBytes) throw new FileError('tooLarge')
      return blob
    }
  }
}
