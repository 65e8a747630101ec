import { defineConfig } from '@playwright/test'

import tests from '../../playwright.config.ts'

export default defineConfig({
  ...tests,
  testDir: '.',
  testMatch: '*.shots.ts',
  outputDir: '../../test-results/screenshots',
  workers: 1,
  projects: tests.projects?.filter(({ name }) => name === 'newest')
})
