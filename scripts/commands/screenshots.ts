import { runPlaywright } from '../lib/browserRun.ts'

runPlaywright(['--config', 'browser_tests/screenshots/playwright.config.ts'])
