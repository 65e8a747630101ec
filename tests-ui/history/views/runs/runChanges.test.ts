// @vitest-environment happy-dom
import '../../support/mockHost'

import { describe, expect, test } from 'vitest'

import { compare } from '@/history/views/compare/comparison'
import { likeliestChanges } from '@/history/views/runs/runChanges'

import { environment, model, pack } from './environments'

/** A loader that feeds a sampler, and a node that feeds nothing. */
function workflow({
  file = 'sd/a.safetensors',
  seed = 1,
  cfg = 7,
  size = 8,
  x = 0,
  weight = 1,
  mode = 0
} = {}) {
  const nodes = [
    {
      id: 1,
      type: 'Loader',
      mode,
      outputs: [{ name: 'MODEL', links: [1] }],
      widgets_values: [file, weight]
    },
    {
      id: 2,
      type: 'Sampler',
      inputs: [{ name: 'model', link: 1 }],
      widgets_values: [seed, cfg]
    },
    { id: 3, type: 'Aside', pos: [x, 0], widgets_values: [size] }
  ]
  return {
    workflow: { nodes, links: [[1, 1, 0, 2, 0, 'MODEL']] },
    widgetNames: { 1: ['file', 'weight'], 2: ['seed', 'cfg'], 3: ['size'] }
  }
}

function changesOf(
  now = {},
  { edits = {}, failure = {}, faultNodeId = '2', then = environment() } = {}
) {
  const side = { kind: 'version' }
  const request = { before: side, after: side, faultNodeId }
  const comparison = compare(request, workflow(), workflow(edits))
  const found = likeliestChanges(
    {
      environments: [then, environment(now)],
      bad: { failedNodeId: '2', failure: { kind: 'raised', ...failure } }
    },
    comparison
  )
  const lines = found.likeliest.map(({ text, detail }) =>
    detail ? `${text}: ${detail}` : text
  )
  return { ...found, lines }
}

describe('one change around an unchanged workflow', () => {
  test.each([
    [
      { packs: { Samplers: pack('3.2.0') } },
      'The pack Samplers was updated: 3.1.4 → 3.2.0'
    ],
    [
      { packs: { Samplers: pack('3.1.10') } },
      'The pack Samplers was updated: 3.1.4 → 3.1.10'
    ],
    [
      { packs: { Samplers: pack('2.9') } },
      'The pack Samplers was downgraded: 3.1.4 → 2.9'
    ],
    [
      { packs: { Samplers: pack('3.1.4', { loaded: false, nodes: 0 }) } },
      'The pack Samplers no longer loads'
    ],
    [
      { packs: { Samplers: pack('4', { loaded: false }) } },
      'The pack Samplers no longer loads: 3.1.4 → 4'
    ],
    [
      { packs: { Loaders: pack('1.0', { nodes: 1 }) } },
      'The pack Loaders has another number of nodes: 3 → 1'
    ],
    [
      { packs: { Loaders: undefined } },
      'The pack Loaders was removed or disabled: 1.0'
    ],
    [{ packs: { New: pack(null) } }, 'The pack New was installed'],
    [{ comfyui: '0.31.0' }, 'ComfyUI was updated: 0.30.0 → 0.31.0'],
    [{ frontend: '1.62.3' }, 'The frontend was updated: 1.47.12 → 1.62.3'],
    [{ python: '3.12.1' }, 'Python was updated: 3.11.2 → 3.12.1'],
    [
      { torch: '2.9.0+cpu', packages: { torch: '2.9.0+cpu' } },
      'torch changed: 2.9.0+cu128 → 2.9.0+cpu'
    ],
    [{ device: 'mps' }, 'The device changed: cpu → mps'],
    [{ flags: ['--reserve-vram 1.0'] }, 'The launch flag --cpu was removed'],
    [
      { flags: ['--cpu', '--fast fp8', '--reserve-vram 1.0'] },
      'The launch flag --fast was added: fp8'
    ],
    [
      { flags: ['--cpu', '--reserve-vram 2.0'] },
      'The launch flag --reserve-vram changed: 1.0 → 2.0'
    ],
    [
      { packages: { numpy: '2.0.0' } },
      'The Python package numpy was updated: 1.26.4 → 2.0.0'
    ],
    [
      { files: [model({ size: 900 })] },
      'The file sd/a.safetensors was replaced: 2 MB → 900 B'
    ],
    [
      { files: [model({ size: 2_000_008 })] },
      'The file sd/a.safetensors was replaced: 2,000,000 B → 2,000,008 B'
    ],
    [
      { files: [model({ modified: Date.UTC(2026, 2, 9, 12) })] },
      expect.stringMatching(/was replaced: .*Jan.* → .*Mar/)
    ],
    [{ files: [] }, 'The file sd/a.safetensors is gone']
  ])('%j', (now, line) => {
    expect(changesOf(now)).toMatchObject({
      workflow: 'unchanged',
      lines: [line],
      more: 0
    })
  })
})

test.each([
  ['sd/a.safetensors2', false],
  ['sd/a.safetensors [input]', true]
])('a file is gone if the workflow names it as %s: %s', (file, isGone) => {
  const { lines } = changesOf({ files: [] }, { edits: { file } })
  expect(lines.includes('The file sd/a.safetensors is gone')).toBe(isGone)
})

test('a checkout that has moved within one version gives both commits', () => {
  const at = (digit: string) => ({
    packs: { Samplers: pack('3.1.4', { commit: digit.repeat(40) }) }
  })
  expect(changesOf(at('b'), { then: environment(at('a')) }).lines).toEqual([
    'The pack Samplers changed: 3.1.4 (aaaaaaa) → 3.1.4 (bbbbbbb)'
  ])
})

test('the same release, installed another way, is no change', () => {
  const now = environment()
  now.packs = {
    samplers: pack('3.1.4', { commit: 'a'.repeat(40) }),
    Loaders: pack(),
    Unused: pack()
  }
  expect(changesOf({}, { then: now }).lines).toEqual([])
})

test('choosing another file is an edit, and no change of a file', () => {
  const now = { files: [model({ name: 'b.safetensors', size: 1 })] }
  expect(changesOf(now, { edits: { file: 'b.safetensors' } }).lines).toEqual([
    'Loader: file sd/a.safetensors → b.safetensors'
  ])
})

test('the file of a node that was bypassed is not gone', () => {
  const { environment } = changesOf({ files: [] }, { edits: { mode: 4 } })
  expect(environment).toEqual([])
})

test("a likely cause's pack comes first, and the failed node's edits still count", () => {
  const now = { comfyui: '0.31.0', packs: { Loaders: pack('2') } }
  const context = {
    faultNodeId: '1',
    failure: { raisedIn: 'ComfyUI' },
    edits: { cfg: 1, size: 9 }
  }
  expect(changesOf(now, context).lines).toEqual([
    'The pack Loaders was updated: 1.0 → 2',
    'ComfyUI was updated: 0.30.0 → 0.31.0',
    'Sampler: cfg 7 → 1',
    'Aside: size 8 → 9'
  ])
})

test('seeds are named as such, and neither they nor layout are listed', () => {
  expect(changesOf({}, { edits: { seed: 2, x: 50 } })).toMatchObject({
    workflow: 'seeds',
    lines: [],
    more: 0
  })
  expect(changesOf({}, { edits: { x: 50 } }).workflowNote).toBe(
    'The workflow is unchanged.'
  )
})

describe('after a large update', () => {
  const update = {
    comfyui: '0.31.0',
    frontend: '1.62.3',
    packs: { Samplers: pack('3.2.0'), Loaders: pack('2'), Unused: pack('2') },
    packages: { numpy: '2.0.0', rich: '14.0' },
    files: [model({ size: 900 })]
  }
  const names = ({ environment }) => environment.map((it) => it.name || it.kind)

  test("the failed node's pack comes first, then its inputs, and last what is unused", () => {
    expect(names(changesOf(update))).toEqual([
      'Samplers',
      'sd/a.safetensors',
      'Loaders',
      'ComfyUI',
      'frontend',
      'Unused',
      'numpy',
      'rich'
    ])
  })

  test('what the traceback touches comes before that', () => {
    const failure = {
      raisedIn: 'Unused',
      touched: ['rich', 'Unused', 'ComfyUI']
    }
    const found = changesOf(update, { failure })
    expect(names(found).slice(0, 4)).toEqual([
      'Unused',
      'Samplers',
      'rich',
      'sd/a.safetensors'
    ])
    expect(found.likeliest.every((it) => it.touched)).toBe(true)
    expect(found.more).toBe(4)
  })

  test('edits take their place among them, and the long tail stays out', () => {
    const now = { packs: { Samplers: pack('3.2.0'), Unused: pack('2') } }
    expect(
      changesOf(now, { edits: { cfg: 1, weight: 2, size: 9 } })
    ).toMatchObject({
      workflow: 'changed',
      lines: [
        'Sampler: cfg 7 → 1',
        'The pack Samplers was updated: 3.1.4 → 3.2.0',
        'Loader: weight 1 → 2',
        'Aside: size 8 → 9'
      ],
      likeliest: [false, true, false, false].map((touched) => ({ touched })),
      more: 1
    })
    expect(changesOf(now)).toMatchObject({ lines: { length: 1 }, more: 1 })
  })
})

test('a pack that no longer loads is known to have had the node', () => {
  const now = {
    nodePacks: {},
    packs: { Loaders: pack('2'), Samplers: pack('3.1.4', { loaded: false }) }
  }
  expect(changesOf(now).likeliest[0]).toMatchObject({
    text: 'The pack Samplers no longer loads',
    touched: true
  })
})

test('a run without an environment says so, and still lists the edits', () => {
  expect(changesOf({}, { then: null, edits: { cfg: 1 } })).toMatchObject({
    environmentNote: 'The environment of the last good run is unknown.',
    lines: ['Sampler: cfg 7 → 1']
  })
})
