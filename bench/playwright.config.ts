import { defineConfig } from '@playwright/test'

import tests from '../playwright.config.ts'

export default defineConfig({
  ...tests,
  testDir: '.',
  testMatch: '*.bench.ts',
  outputDir: '../test-results/bench',
  workers: 1,
  timeout: 1_200_000,
  projects: tests.projects?.filter(({ name }) => name === 'newest')
})
