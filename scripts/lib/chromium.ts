import { existsSync } from 'node:fs'

import { chromium } from '@playwright/test'

import { installFromApt } from './apt.ts'
import { announce, findProgram, runTool, succeeds } from './process.ts'

/** The best first. The headless shell has no browser UI to start, which saves a quarter of a page load. */
const programNames = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome'
]

export function findChromium(): string | undefined {
  return (
    findProgram(programNames) ?? [chromium.executablePath()].find(existsSync)
  )
}

/** Takes Chromium from PATH, else Playwright's own, else the system's package. */
export function installChromium(): void {
  if (findChromium()) return
  announce('Installing Chromium')
  try {
    runTool('playwright', ['install', '--no-shell', 'chromium'])
  } catch (error) {
    if (!succeeds('apt-get', ['--version'])) throw error
    announce("Playwright's download failed")
    installFromApt('chromium-headless-shell')
  }
}
