import { brotliDecompressSync } from 'node:zlib'

import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate, zipSync } from 'fflate'
import { expect, it } from 'vitest'

import { LIMITS } from '@/workflow/files/limits'
import { createZip, openZip } from '@/workflow/files/zip'

import { fixture } from './sampleFiles'

const FILES = {
  'index.json': '{}',
  'été 猫/1.json': 'abc'.repeat(1000),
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

/** A zip of one entry, with a field overwritten in both of its headers. */
function patched(offset: number, value: number, width = 4) {
  const bytes = Buffer.from(zipSync({ a: strToU8('abc'.repeat(100)) }))
  bytes.writeUIntLE(value, bytes.indexOf('PK\x01\x02') + offset, width)
  bytes.writeUIntLE(value, offset - 2, width)
  return bytes
}

it('writes a zip that another library reads', async () => {
  const writer = createZip()
  for (const [path, text] of entries) await writer.add(path, text, 0)
  const zip = await writer.finish()
  expect(unzipSync(new Uint8Array(await zip.arrayBuffer()))).toEqual(asBytes)
  expect(await readAll(zip)).toEqual(FILES)
})

it('reads past entry 65,535 of a zip that release 0.1.0 wrote', async () => {
  // 65,539 entries named `same`, then `last`. Brotli makes the fixture small.
  const file = fixture('zip64-0.1.0.zip.br')
  expect(await readAll(brotliDecompressSync(file))).toEqual({
    same: '',
    last: 'text'
  })
})

it('reads in any order a zip with more entries than it keeps', async () => {
  const names = [...'abcdefgh']
  const bytes = zipSync(
    Object.fromEntries(names.map((it) => [it, strToU8(it)]))
  )
  const zip = await openZip(new Blob([bytes]), undefined, 3)
  expect(zip.paths).toEqual(names)
  for (const name of 'hfabdbghac')
    expect(strFromU8(await zip.read(name))).toBe(name)
})

it('refuses to write an entry that it would not read', async () => {
  const bytes = new Uint8Array(LIMITS.jsonBytes + 1)
  await expect(createZip().add('a', bytes, 0)).rejects.toMatchObject({
    fault: 'tooLargeUnpacked'
  })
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
  ['that unpacks to more than it declares', patched(24, 10), 'damaged']
])('refuses a zip %s', async (_name, bytes, fault) => {
  await expect(readAll(bytes)).rejects.toMatchObject({ fault })
})
