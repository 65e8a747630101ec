/** Builds files with Node's own zlib, so that no reader is checked against our writer alone. */
import { readFileSync } from 'node:fs'
import { crc32, deflateSync } from 'node:zlib'

const PROMPT = 'été 猫 🐈, NaN, "quoted" \\'

/** As Python writes it: a bare NaN and a 64-bit seed. */
export const WORKFLOW_TEXT = `{"nodes": [{"id": 3, "type": "KSampler", "widgets_values": [18446744073709551615, NaN, ${JSON.stringify(PROMPT)}]}], "links": [], "version": 0.4}`

export const WORKFLOW = {
  nodes: [
    { id: 3, type: 'KSampler', widgets_values: [2n ** 64n - 1n, NaN, PROMPT] }
  ],
  links: [],
  version: 0.4
}

export const API_PROMPT = '{"3": {"class_type": "KSampler", "inputs": {}}}'

/** The files in `fixtures/` that hold `WORKFLOW`. */
export const MEDIA_FILES = [
  ...'exr flac glb latent mp3 mp4 opus svg webm'
    .split(' ')
    .map((type) => `saved.${type}`),
  'exif.avif',
  'exif.jpg',
  'comment.mov',
  'comment.mp4',
  'comment.webm'
]

export function fixture(name: string) {
  return readFileSync(new URL(`fixtures/${name}`, import.meta.url))
}

export function join(...parts: (string | Uint8Array)[]) {
  return Buffer.concat(parts.map((part) => Buffer.from(part)))
}

export function uint(value: number, width: number, littleEndian = false) {
  const bytes = Buffer.alloc(width)
  bytes.writeUIntBE(value, 0, width)
  return littleEndian ? bytes.reverse() : bytes
}

export function chunk(type: string, ...data: (string | Uint8Array)[]) {
  const body = join(type, ...data)
  return join(uint(body.length - 4, 4), body, uint(crc32(body), 4))
}

/** One grey pixel, with the given chunks after it. */
export function png(...chunks: Buffer[]) {
  return join(
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', uint(1, 4), uint(1, 4), '\x08\0\0\0\0'),
    chunk('IDAT', deflateSync('\0\x7f')),
    ...chunks,
    chunk('IEND')
  )
}

export function webp(
  tags: (string | Buffer)[],
  { littleEndian = false, prefix = '' } = {}
) {
  const int = (value: number, width: number) => uint(value, width, littleEndian)
  const values = tags.map((tag) => join(tag, '\0'))
  let offset = 14 + tags.length * 12
  const entries = values.map(({ length }, index) => {
    offset += length
    return join(
      int(0x110 - index, 2),
      int(2, 2),
      int(length, 4),
      int(offset - length, 4)
    )
  })
  const exif = join(
    prefix,
    littleEndian ? 'II' : 'MM',
    int(42, 2),
    int(8, 4),
    int(tags.length, 2),
    ...entries,
    int(0, 4),
    ...values
  )
  // The picture has an odd length, so a padding byte follows it.
  const body = join(
    'WEBPVP8L',
    uint(3, 4, true),
    'abc\0',
    'EXIF',
    uint(exif.length, 4, true),
    exif
  )
  return join('RIFF', uint(body.length, 4, true), body)
}

/** A record as Snapshot Manager writes it. */
export function snapshotRecord(index: number, fields = {}) {
  const timestamp = 1_750_000_000_000 + index * 60_000
  return {
    id: `${timestamp}-q8bb1o4`,
    workflowKey: 'sub/My Flow.json',
    timestamp,
    label: 'Auto',
    nodeCount: 1,
    graphData: {
      id: '2b51ec77-0000-4000-8000-000000000001',
      last_node_id: 1,
      last_link_id: 0,
      nodes: [
        {
          id: 1,
          type: 'EmptyImage',
          pos: [100, 150],
          size: [270, 130],
          flags: {},
          order: 0,
          mode: 0,
          properties: {},
          widgets_values: [64 + index, 64, 1, 0]
        }
      ],
      links: [],
      version: 0.4
    },
    locked: false,
    changeType: 'param',
    parentId: null,
    ...fields
  }
}
