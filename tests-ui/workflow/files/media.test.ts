import { describe, expect, it } from 'vitest'

import { LIMITS } from '@/workflow/files/limits'
import { openFile } from '@/workflow/files/openFile'

import {
  API_PROMPT,
  chunk,
  fixture,
  join,
  MEDIA_FILES,
  png,
  uint,
  WORKFLOW,
  WORKFLOW_TEXT
} from './sampleFiles'

const read = async (content) => (await openFile(new Blob([content]))).workflow
const latin1 = (text: string) => Buffer.from(text, 'latin1')
const edited = (name: string, from: RegExp, to: string) =>
  latin1(fixture(name).toString('latin1').replace(from, to))

const workflowChunk = chunk('tEXt', 'workflow\0', WORKFLOW_TEXT)
const wrongChecksum = join(workflowChunk.subarray(0, -4), uint(0, 4))
const parameters = chunk('tEXt', 'parameters\0a cat\nSteps: 20, Sampler: Euler')

function safetensors(headerBytes: number) {
  const header = JSON.stringify({ __metadata__: { workflow: WORKFLOW_TEXT } })
  const padding = ' '.repeat(headerBytes - Buffer.byteLength(header))
  return join(uint(headerBytes, 4, true), uint(0, 4), header, padding)
}

/** An Opus file whose comments take several pages, as a real workflow's do. */
function pagedOpus() {
  const entry = join('workflow=', WORKFLOW_TEXT.padStart(150_000))
  const packet = join(
    'OpusTags',
    uint(0, 4),
    uint(1, 4, true),
    uint(entry.length, 4, true),
    entry
  )
  const page = (body: Buffer) => {
    const sizes = Array(Math.floor(body.length / 255)).fill(255)
    if (sizes.length < 255) sizes.push(body.length % 255)
    return join(
      'OggS',
      Buffer.alloc(22),
      Buffer.of(sizes.length, ...sizes),
      body
    )
  }
  const pages = [0, 1, 2].map((at) =>
    packet.subarray(at * 255 * 255, (at + 1) * 255 * 255)
  )
  return join(page(join('OpusHead')), ...pages.map(page))
}

/** ID3 2.3 has plain frame sizes, and UTF-16 where 2.4 has UTF-8. */
function mp3WithUtf16() {
  const text = Buffer.from(
    `\ufeffworkflow\0\ufeff${WORKFLOW_TEXT}\0`,
    'utf16le'
  )
  const frame = join('TXXX', uint(text.length + 1, 4), '\0\0\x01', text)
  return join(
    'ID3\x03\0\0\0\0',
    Buffer.of(frame.length >> 7, frame.length & 127),
    frame
  )
}

describe('the workflow comes out exactly, with its 64-bit seed, of', () => {
  it.each(MEDIA_FILES)('%s', async (name) => {
    expect(await read(fixture(name))).toEqual(WORKFLOW)
  })

  it.each(
    Object.entries({
      'a PNG with a wrong checksum': png(wrongChecksum),
      'a PNG with it after IEND': join(png(), workflowChunk),
      'a PNG with both faults': join(png(), wrongChecksum),
      'a PNG with other bytes after IEND': join(
        png(workflowChunk),
        '\0 and more bytes'
      ),
      'the last chunk of a PNG with two': png(
        chunk('tEXt', 'workflow\0{"nodes": []}'),
        workflowChunk
      ),
      'a PNG that also has A1111 parameters': png(parameters, workflowChunk),
      'an Opus file with many pages of comments': pagedOpus(),
      'an MP3 with UTF-16 tags': mp3WithUtf16(),
      'an SVG with a byte-order mark and CRLF': join(
        '\ufeff',
        edited('saved.svg', /\n/g, '\r\n')
      ),
      'a latent whose header length reads as PK': safetensors(0x4b50),
      'a latent whose header length reads as {': safetensors(0x207b),
      'a FLAC cut after its tags': fixture('saved.flac').subarray(0, 1000)
    })
  )('%s', async (_name, content) => {
    expect(await read(content)).toEqual(WORKFLOW)
  })

  it('a checkpoint past the size limit, from its header alone', async () => {
    const start = new Blob([safetensors(1000)])
    const file = {
      size: LIMITS.fileBytes * 3,
      slice: (from, to) => start.slice(from, to)
    }
    expect((await openFile(file)).workflow).toEqual(WORKFLOW)
  })
})

describe('a refusal gives the true reason for', () => {
  it.each([
    ['a PNG with only A1111 parameters', png(parameters), 'parametersOnly'],
    [
      'a JPEG with only A1111 parameters',
      fixture('a1111.jpg'),
      'parametersOnly'
    ],
    [
      'a PNG with a prompt and parameters',
      png(parameters, chunk('tEXt', 'prompt\0', API_PROMPT)),
      'promptOnly'
    ],
    [
      'a PNG with a prompt in plain words',
      png(chunk('tEXt', 'prompt\0a cat')),
      'noWorkflow'
    ],
    [
      'a PNG with an ordinary comment',
      png(chunk('tEXt', 'Comment\0{mine}')),
      'noWorkflow'
    ],
    [
      'a plain PNG with bytes after IEND',
      join(png(), '\0 and more bytes'),
      'noWorkflow'
    ],
    [
      'a PNG whose JSON is damaged',
      png(chunk('tEXt', 'workflow\0{"nodes": [}')),
      'invalidJson'
    ],
    [
      'a JPEG without EXIF data',
      edited('exif.jpg', /Exif/, 'Else'),
      'noWorkflow'
    ],
    ['an MP3 without tags', latin1('\xff\xfb\x90\0'.repeat(9)), 'noWorkflow'],
    ['a plain SVG', '<svg><metadata>Mine</metadata></svg>', 'noWorkflow'],
    ['other XML', '<?xml version="1.0"?><list/>', 'unknownFormat'],
    [
      'the first 200 bytes of a FLAC',
      fixture('saved.flac').subarray(0, 200),
      'truncated'
    ]
  ])('%s', async (_name, content, fault) => {
    await expect(read(content)).rejects.toMatchObject({ fault })
  })

  it.each(MEDIA_FILES)('%s with only a prompt', async (name) => {
    await expect(
      read(edited(name, /workflow/gi, 'whatever'))
    ).rejects.toMatchObject({ fault: 'promptOnly' })
  })

  it.each(MEDIA_FILES)('%s cut inside its workflow', async (name) => {
    const whole = fixture(name)
    await expect(
      read(whole.subarray(0, whole.indexOf('widgets_values')))
    ).rejects.toMatchObject({ fault: 'truncated' })
  })
})

it('stops reading when a step throws', async () => {
  const cancel = () => Promise.reject(new Error('Cancelled'))
  await expect(
    openFile(new Blob([fixture('saved.webm')]), cancel)
  ).rejects.toThrow('Cancelled')
})
