import { deflateSync } from 'node:zlib'

import fc from 'fast-check'
import { strToU8, zipSync } from 'fflate'
import { expect, it } from 'vitest'

import { FileError } from '@/workflow/files/fileError'
import { splitRecords } from '@/workflow/files/jsonText'
import { openFile } from '@/workflow/files/openFile'

import {
  chunk,
  fixture,
  MEDIA_FILES,
  png,
  snapshotRecord,
  webp,
  WORKFLOW_TEXT
} from './sampleFiles'

const seeded = { seed: 8, numRuns: 300 }

const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat()),
    remove: fc.constantFrom(0, 1, 1, 1, 4, 1000),
    insert: fc.array(
      fc.oneof(fc.nat(255), fc.constantFrom(0, 255, ...strToU8('"\\[]{},'))),
      { maxLength: 4 }
    ),
    overwrite: fc.boolean()
  }),
  { minLength: 1, maxLength: 3 }
)

function mutate(sample: Uint8Array, changes) {
  const bytes = [...sample]
  for (const { at, remove, insert, overwrite } of changes) {
    bytes.splice(
      at % bytes.length,
      overwrite ? insert.length : remove,
      ...insert
    )
  }
  return Uint8Array.from(bytes)
}

async function readFully(bytes: Uint8Array) {
  const opened = await openFile(new Blob([bytes]))
  if (opened.kind === 'zip') {
    for (const path of opened.zip.paths) await opened.zip.read(path)
  } else if (opened.kind === 'snapshots') {
    const snapshots = []
    for await (const snapshot of opened.file.snapshots())
      snapshots.push(snapshot)
    expect(snapshots).toHaveLength(opened.file.count)
  } else expect(opened.workflow.nodes).toBeInstanceOf(Array)
}

const text = strToU8(WORKFLOW_TEXT)
const same = (bytes) => bytes

it.each([
  ['JSON', text, same],
  ['UTF-16', Buffer.from(`\ufeff${WORKFLOW_TEXT}`, 'utf16le'), same],
  [
    'export',
    strToU8(
      JSON.stringify({ records: [snapshotRecord(0), snapshotRecord(1)] })
    ),
    same
  ],
  ['PNG', png(chunk('tEXt', 'workflow\0', text)), same],
  // Wrapped after the damage, so that only the text is damaged.
  [
    'zTXt',
    Buffer.concat([Buffer.of(0), deflateSync(text)]),
    (body) => png(chunk('zTXt', 'workflow\0', body))
  ],
  [
    'iTXt',
    strToU8(`\0\0en\0\0${WORKFLOW_TEXT}`),
    (body) => png(chunk('iTXt', 'workflow\0', body))
  ],
  ['WebP', webp(['prompt:{}', 'workflow:{"nodes":[]}']), same],
  ...MEDIA_FILES.map((name) => [name, fixture(name).subarray(0, 2000), same]),
  ['zip', zipSync({ a: text, b: [strToU8('b'), { level: 0 }] }), same]
])(
  'damaged %s is read or refused with a cause',
  async (_name, sample, wrap) => {
    await readFully(wrap(sample))
    await fc.assert(
      fc.asyncProperty(edits, (changes) =>
        readFully(wrap(mutate(sample, changes))).catch((error) => {
          if (!(error instanceof FileError)) throw error
        })
      ),
      seeded
    )
  }
)

it('splits any list into its records, wherever the blocks end', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.jsonValue()),
      fc.jsonValue(),
      fc.integer({ min: 1, max: 9 }),
      async (records, other, size) => {
        const json = JSON.stringify(
          { other, name: 'records', more: [1], records },
          null,
          1
        )
        async function* blocks() {
          for (let at = 0; at < json.length; at += size)
            yield json.slice(at, at + size)
        }
        const pieces = []
        for await (const piece of splitRecords(blocks()))
          pieces.push(JSON.parse(piece.record ?? piece.envelope))
        const envelope = pieces.pop()
        expect(envelope.records).toEqual([])
        expect({ ...envelope, records: pieces }).toEqual(JSON.parse(json))
      }
    ),
    { ...seeded, numRuns: 100 }
  )
})
