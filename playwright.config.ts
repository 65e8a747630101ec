import { join } from 'node:path'

import { defineConfig } from '@playwright/test'

import { hostNames, type HostName } from './scripts/hosts/pins.ts'
import { findChromium } from './scripts/lib/chromium.ts'
import { projectRoot } from './scripts/lib/paths.ts'

// Only a failing step waits this long, and at a desk it should fail soon.
const patience = process.env.CI ? 30_000 : 10_000

const tests = defineConfig<object, { hostName: HostName }>({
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
      executablePath: findChromium(),
      args: [
        '--disable-gpu',
        '--disable-quic',
        // comfy.test stands for a LAN address; nothing else resolves.
        '--host-resolver-rules=MAP comfy.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'
      ]
    }
  },
  projects: hostNames.toReversed().map((name) => ({
    name,
    use: { hostName: name },
    grep: name === 'newest' ? undefined : /@hosts/
  }))
})

export default tests

/** For benchmarks and screenshots: one file at a time, on the newest host. */
export function soloConfig(name: string, testMatch: string): typeof tests {
  return {
    ...tests,
    testDir: '.',
    testMatch,
    outputDir: join(projectRoot, 'test-results', name),
    workers: 1,
    timeout: 1_800_000,
    projects: tests.projects?.filter((project) => project.name === 'newest')
  }
}
