import { deflateSync } from 'node:zlib'

import { describe, expect, it } from 'vitest'

import { BLOCK_BYTES } from '@/workflow/files/bytes'
import { LIMITS } from '@/workflow/files/limits'
import { openFile } from '@/workflow/files/openFile'
import { stringifyJson } from '@/workflow/json'

import {
  API_PROMPT,
  chunk,
  png,
  webp,
  WORKFLOW,
  WORKFLOW_TEXT
} from './sampleFiles'

const open = (content: string | Buffer) => openFile(new Blob([content]))
const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const codePage = Buffer.from('{"nodes": [], "name": "été"}', 'latin1')
const packed = deflateSync(WORKFLOW_TEXT)
const plainPng = png(chunk('tEXt', 'workflow\0', WORKFLOW_TEXT))
const plainWebp = webp([`prompt:${API_PROMPT}`, `workflow:${WORKFLOW_TEXT}`])

describe('the same workflow comes out of', () => {
  it.each(
    Object.entries({
      'plain JSON': WORKFLOW_TEXT,
      'JSON with a byte-order mark': `\ufeff${WORKFLOW_TEXT}`,
      'JSON with two byte-order marks': `\ufeff\ufeff${WORKFLOW_TEXT}`,
      'UTF-16 LE': utf16(`\ufeff${WORKFLOW_TEXT}`),
      'UTF-16 BE': utf16(`\ufeff${WORKFLOW_TEXT}`).swap16(),
      'UTF-16 LE without a mark': utf16(WORKFLOW_TEXT),
      'UTF-16 BE without a mark': utf16(WORKFLOW_TEXT).swap16(),
      'CRLF and indentation': `\r\n${stringifyJson(WORKFLOW, 8).replaceAll('\n', '\r\n\t')}\r\n`,
      'a code fence': '```json\r\n' + WORKFLOW_TEXT + '\r\n```\r\n',
      'image metadata saved as JSON': JSON.stringify({
        workflow: WORKFLOW_TEXT
      }),
      'a request to /prompt': `{"prompt": ${API_PROMPT}, "extra_data": {"extra_pnginfo": {"workflow": ${WORKFLOW_TEXT}}}}`,
      'PNG tEXt': plainPng,
      'PNG zTXt': png(chunk('zTXt', 'workflow\0\0', packed)),
      'PNG iTXt': png(
        chunk('iTXt', 'Workflow\0\0\0en\0Ablauf\0', WORKFLOW_TEXT)
      ),
      'PNG iTXt, compressed': png(
        chunk('iTXt', 'workflow\0\x01\0\0\0', packed)
      ),
      'animated PNG': png(chunk('comf', 'workflow\0', WORKFLOW_TEXT)),
      'a PNG cut after its workflow': plainPng.subarray(0, -12),
      WebP: plainWebp,
      'WebP from other tools': webp([`Workflow:${WORKFLOW_TEXT}`], {
        littleEndian: true,
        prefix: 'Exif\0\0'
      })
    })
  )('%s', async (_name, content) => {
    expect(await open(content)).toEqual({
      kind: 'workflow',
      workflow: WORKFLOW
    })
  })

  it('a file whose blocks end inside a character or an escape', async () => {
    const start = Buffer.from(WORKFLOW_TEXT).indexOf('été')
    for (let shift = 0; shift < 36; shift++) {
      const padding = ' '.repeat(BLOCK_BYTES - start - shift)
      expect((await open(padding + WORKFLOW_TEXT)).workflow).toEqual(WORKFLOW)
    }
  })
})

it('reads a PNG text in Latin-1, as the format prescribes', async () => {
  const { workflow } = await open(png(chunk('tEXt', 'workflow\0', codePage)))
  expect(workflow.name).toBe('été')
})

it.each(
  Object.entries({
    'positions as objects and no ids': {
      nodes: [{ id: 1, type: 'A', pos: { 0: 5, 1: 6 } }],
      version: 0.4
    },
    'links as objects': {
      version: 1,
      state: {},
      nodes: [{ id: 'a', type: 'A' }],
      links: [{ id: 1, origin_id: 'a' }]
    },
    'an empty definition': {
      nodes: [],
      definitions: { subgraphs: [{ id: 's' }] }
    },
    'a member named records': { records: [1, { graphData: 2 }], nodes: [] }
  })
)('leaves a workflow with %s as it is', async (_name, workflow) => {
  expect((await open(JSON.stringify(workflow))).workflow).toEqual(workflow)
})

describe('refuses', () => {
  const nested = (depth: number) =>
    `{"nodes": [], "extra": ${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`

  it.each([
    ['an empty file', '', 'empty'],
    ['blank lines', '\ufeff\r\n', 'empty'],
    ['plain text', 'a cat', 'unknownFormat'],
    ['a GIF', 'GIF89a', 'unknownFormat'],
    ['a legacy code page', codePage, 'encoding'],
    ['JSON cut short', WORKFLOW_TEXT.slice(0, -20), 'truncated'],
    ['a missing comma', '{"nodes": [] "links": []}', 'invalidJson'],
    ['a comment', `// mine\n${WORKFLOW_TEXT}`, 'invalidJson'],
    ['other JSON', '{"name": "backtrail"}', 'noWorkflow'],
    ['a list of other things', '[1, 2]', 'noWorkflow'],
    ['an API prompt', API_PROMPT, 'promptOnly'],
    ['a request with only a prompt', `{"prompt": ${API_PROMPT}}`, 'promptOnly'],
    ['a plain PNG', png(), 'noWorkflow'],
    [
      'a PNG with only a prompt',
      png(chunk('tEXt', 'prompt\0', API_PROMPT)),
      'promptOnly'
    ],
    [
      'a PNG with a prompt as its workflow',
      png(chunk('tEXt', 'workflow\0', API_PROMPT)),
      'promptOnly'
    ],
    ['a PNG cut short', plainPng.subarray(0, -40), 'truncated'],
    [
      'a PNG with a broken chunk',
      Buffer.from(
        plainPng.toString('latin1').replace('IDAT', 'ID?T'),
        'latin1'
      ),
      'damaged'
    ],
    [
      'a PNG with broken compression',
      png(chunk('zTXt', 'workflow\0\0', packed.subarray(0, 20))),
      'damaged'
    ],
    [
      'an iTXt that is not UTF-8',
      png(chunk('iTXt', 'workflow\0\0\0\0\0', codePage)),
      'encoding'
    ],
    [
      'a WebP in a code page',
      webp([Buffer.concat([Buffer.from('workflow:'), codePage])]),
      'encoding'
    ],
    ['a plain WebP', webp([]), 'noWorkflow'],
    ['a WebP with only a prompt', webp([`prompt:${API_PROMPT}`]), 'promptOnly'],
    ['a WebP cut short', plainWebp.subarray(0, -9), 'truncated'],
    ['nesting past the limit', nested(LIMITS.nesting + 1), 'tooDeep'],
    ['nesting that would overflow the stack', nested(200_000), 'tooDeep']
  ])('%s', async (_name, content, fault) => {
    await expect(open(content)).rejects.toMatchObject({ fault })
  })

  it('no nesting up to the limit', async () => {
    expect((await open(nested(LIMITS.nesting))).kind).toBe('workflow')
  })

  it('a broken node, and says which', async () => {
    const subgraphs = [{ id: 's', nodes: [{ id: 1 }, null] }]
    await expect(
      open(JSON.stringify({ nodes: [], definitions: { subgraphs } }))
    ).rejects.toMatchObject({
      fault: 'invalidWorkflow',
      detail: 'definitions.subgraphs[0].nodes[1]'
    })
  })

  it('a file past the size limit without reading it', async () => {
    const file = { size: LIMITS.fileBytes + 1, slice: () => new Blob(['{']) }
    await expect(openFile(file)).rejects.toMatchObject({ fault: 'tooLarge' })
  })

  it('a small PNG that unpacks past the limit', async () => {
    const text = deflateSync(Buffer.alloc(LIMITS.jsonBytes + 1), { level: 1 })
    await expect(
      open(png(chunk('zTXt', 'workflow\0\0', text)))
    ).rejects.toMatchObject({ fault: 'tooLargeUnpacked' })
  })

  it('more records than the limit', async () => {
    await expect(
      open(`[${'0,'.repeat(LIMITS.records)}0]`)
    ).rejects.toMatchObject({ fault: 'tooMany' })
  })
})
