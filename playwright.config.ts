import { join } from 'node:path'

import { defineConfig } from '@playwright/test'

import { hostNames, type HostName } from './scripts/hosts/pins.ts'
import { findChromium } from './scripts/lib/chromium.ts'
import { findFirefox } from './scripts/lib/firefox.ts'
import { projectRoot } from './scripts/lib/paths.ts'

// Only a failing step waits this long, and at a desk it should fail soon.
const patience = process.env.CI ? 30_000 : 10_000

const launchOptions = {
  executablePath: findChromium(),
  args: [
    '--disable-gpu',
    '--disable-quic',
    // comfy.test stands for a LAN address; nothing else resolves.
    '--host-resolver-rules=MAP comfy.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'
  ]
}

/** A large heap from the start spares each page load its garbage collections. */
const largeHeap =
  '--js-flags=--min-semi-space-size=64 --initial-old-space-size=512'

/** A test with no tag runs on the newest host, and one with `@hosts` on the oldest too. */
function testsOf(name: HostName): RegExp {
  if (name === 'newest') return /@hosts|@newest|^[^@]*$/
  const takesAll = name === 'oldest' || process.env.BACKTRAIL_EVERY_HOST
  return new RegExp(takesAll ? `@hosts|@${name}` : `@${name}`)
}

const hostProjects = hostNames.toReversed().map((name) => ({
  name,
  // A browser lets a click write to the clipboard, but the headless shell must be told.
  use: { hostName: name, permissions: ['clipboard-write'] },
  grep: testsOf(name)
}))

/** The system's own Firefox. Playwright stays at 1.64, since later ones send a command that Firefox 153 lacks. */
const firefoxProject = {
  name: 'firefox',
  grep: /@firefox/,
  workers: 1,
  use: {
    hostName: 'stable',
    browserName: 'firefox',
    channel: 'moz-firefox',
    launchOptions: { executablePath: findFirefox() }
  }
} as const

const tests = defineConfig<
  object,
  { hostName: HostName; hasQuickLoads: boolean }
>({
  testDir: 'browser_tests',
  // Each worker runs a ComfyUI of its own.
  workers: Number(process.env.BACKTRAIL_WORKERS ?? 2),
  forbidOnly: Boolean(process.env.CI),
  timeout: 180_000,
  expect: { timeout: patience },
  reporter: 'list',
  use: {
    viewport: { width: 1360, height: 800 },
    locale: 'en-US',
    actionTimeout: patience,
    screenshot: 'only-on-failure',
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: {
      ...launchOptions,
      args: [...launchOptions.args, largeHeap]
    }
  },
  projects: [...hostProjects, ...(findFirefox() ? [firefoxProject] : [])]
})

export default tests

/** For benchmarks and screenshots: one file at a time, with the heap and the page loads that users have. */
export function soloConfig(name: string, testMatch: string): typeof tests {
  return {
    ...tests,
    testDir: '.',
    testMatch,
    outputDir: join(projectRoot, 'test-results', name),
    use: { ...tests.use, launchOptions, hasQuickLoads: false },
    workers: 1,
    timeout: 1_800_000
  }
}
