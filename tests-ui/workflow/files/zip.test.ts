import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate, zipSync } from 'fflate'
import { expect, it, vi } from 'vitest'

import { deflate } from '@/workflow/files/compression'
import { openZip } from '@/workflow/files/zipReader'
import { createZipWriter } from '@/workflow/files/zipWriter'

vi.mock('@/workflow/files/compression', { spy: true })

const FILES = {
  'index.json': '{}',
  'été 猫/1.json': 'abc'.repeat(50_000),
  empty: ''
}
const entries = Object.entries(FILES)
const asBytes = Object.fromEntries(
  entries.map(([path, text]) => [path, strToU8(text)])
)

async function readAll(...parts) {
  const zip = await openZip(new Blob(parts))
  const files = {}
  for (const path of zip.paths) files[path] = strFromU8(await zip.read(path))
  return files
}

/** A zip of one entry, with a field of its directory record overwritten. */
function patched(offset: number, value: number, width = 4) {
  const bytes = Buffer.from(zipSync({ a: strToU8('abc'.repeat(100)) }))
  bytes.writeUIntLE(value, bytes.indexOf('PK\x01\x02') + offset, width)
  return bytes
}

it('writes a zip that another library reads', async () => {
  const writer = createZipWriter()
  for (const [path, text] of entries) await writer.add(path, text, 0)
  const zip = writer.finish()
  expect(unzipSync(new Uint8Array(await zip.arrayBuffer()))).toEqual(asBytes)
  expect(await readAll(zip)).toEqual(FILES)
})

it('writes and reads more than 65,535 entries', async () => {
  // Packing the same content once keeps the test quick.
  const packed = await deflate(strToU8('same'))
  await vi.mocked(deflate).withImplementation(
    async () => packed,
    async () => {
      const writer = createZipWriter()
      for (let index = 0; index < 65_540; index++)
        await writer.add(`${index}`, 'same', 0)
      const blob = writer.finish()

      const zip = await openZip(blob)
      expect(zip.paths).toHaveLength(65_540)
      expect(strFromU8(await zip.read('65539'))).toBe('same')
      const filter = ({ name }) => name === '65539'
      expect(
        unzipSync(new Uint8Array(await blob.arrayBuffer()), { filter })
      ).toEqual({ 65539: strToU8('same') })
    }
  )
})

it('reads stored, deflated and streamed zips', async () => {
  expect(await readAll(zipSync(asBytes, { level: 0 }))).toEqual(FILES)
  expect(await readAll(zipSync(asBytes))).toEqual(FILES)

  const parts = []
  const streamed = new Zip((_error, part) => parts.push(part))
  for (const [path, bytes] of Object.entries(asBytes)) {
    const file = new ZipDeflate(path)
    streamed.add(file)
    file.push(bytes, true)
  }
  streamed.end()
  expect(await readAll(...parts)).toEqual(FILES)
})

it('reads folders that are separated by backslashes', async () => {
  expect(await readAll(zipSync({ 'a\\b': strToU8('c') }))).toEqual({
    'a/b': 'c'
  })
})

it.each([
  ['cut short', zipSync(asBytes).subarray(0, -30), 'truncated'],
  ['with a wrong checksum', patched(16, 1), 'damaged'],
  ['with a password', patched(8, 1, 2), 'unsupportedZip'],
  ['packed with LZMA', patched(10, 14, 2), 'unsupportedZip'],
  ['with an entry past the limit', patched(24, 2 ** 31), 'tooLargeUnpacked'],
  ['that unpacks to more than it declares', patched(24, 10), 'tooLargeUnpacked']
])('refuses a zip %s', async (_name, bytes, fault) => {
  await expect(readAll(bytes)).rejects.toMatchObject({ fault })
})
