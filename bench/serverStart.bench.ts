import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

import { expect, test } from '../browser_tests/fixtures/index.ts'
import { linkPack, temporaryDirectory } from '../scripts/hosts/baseDirectory.ts'
import { installHost } from '../scripts/hosts/install.ts'
import { startServer } from '../scripts/hosts/server.ts'
import { projectRoot } from '../scripts/lib/paths.ts'
import { intervalOf, median, printMedian } from './report.ts'

const PAIRS = Number(process.env.BACKTRAIL_PAIRS ?? 15)
const LIMIT = 1.02
/** No pair begins after this many milliseconds, so a slow machine gets a wider interval. */
const TIME_LIMIT = 3.5 * 60_000

/** Times one start by the server's own output, since it is only polled every 100 ms. */
async function timeStart(hostName, base: string) {
  const install = installHost(hostName)
  const start = performance.now()
  const times = {}
  const server = await startServer(install, {
    base,
    args: ['--verbose', 'DEBUG'],
    onOutput(text) {
      const now = performance.now() - start
      if (text.includes(`load custom node ${base}`)) times.loading = now
      if (text.includes('Import times for custom nodes')) times.loaded = now
      if (text.includes('To see the GUI')) times.ready = now
    }
  })
  const response = await fetch(`${server.url}/backtrail/environment`)
  await server.stop()
  return { ...times, hasBacktrail: response.ok }
}

test("the server's start", async ({ hostName }) => {
  const bases = { ours: temporaryDirectory(), bare: temporaryDirectory() }
  linkPack(bases.ours, 'Backtrail', projectRoot)
  linkPack(bases.bare, 'Backtrail.disabled', projectRoot)
  // An empty pack marks the moment at which the bare host would load ours.
  writeFileSync(
    join(bases.bare, 'custom_nodes', 'empty.py'),
    'NODE_CLASS_MAPPINGS = {}\n'
  )
  const sides = Object.entries(bases)
  const pairs = []
  const end = Date.now() + TIME_LIMIT
  try {
    // The first start compiles our modules.
    await timeStart(hostName, bases.ours)
    while (pairs.length < PAIRS && Date.now() < end) {
      const pair = {}
      for (const [side, base] of pairs.length % 2 ? sides.toReversed() : sides)
        pair[side] = await timeStart(hostName, base)
      expect([pair.ours.hasBacktrail, pair.bare.hasBacktrail]).toEqual([
        true,
        false
      ])
      pairs.push(pair)
    }
  } finally {
    for (const [, base] of sides) rmSync(base, { recursive: true, force: true })
  }

  const ratios = pairs.map(({ ours, bare }) => ours.ready / bare.ready)
  const imports = pairs.map(({ ours }) => ours.loaded - ours.loading)
  printMedian(
    'ms to start without Backtrail',
    pairs.map(({ bare }) => bare.ready),
    0
  )
  printMedian('ms in which ComfyUI imports Backtrail', imports, 0)
  // None of our code runs before that moment, so this leaves out most of the noise.
  const rest = ({ ready, loading }) => ready - loading
  printMedian(
    'ratio by the time added from then on',
    pairs.map(({ ours, bare }) => 1 + (rest(ours) - rest(bare)) / bare.ready),
    3
  )
  printMedian(`ratio of the whole starts, in ${pairs.length} pairs`, ratios, 3)
  const isMet = median(ratios) <= LIMIT || intervalOf(ratios)[0] <= 1
  const name = `the server's start, within ${LIMIT}× or within the noise`
  console.log(`${isMet ? 'met   ' : 'MISSED'} ${name}`)
  expect(isMet, name).toBe(true)
})
