import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

import { chromium } from '@playwright/test'

import { announce, run, runTool, succeeds } from './process.ts'

const programNames = ['chromium', 'chromium-browser', 'google-chrome']

export function findChromium(): string | undefined {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => programNames.map((name) => join(folder, name)))
  return [...onPath, chromium.executablePath()].find(existsSync)
}

function installFromApt(): void {
  const asRoot = (args: string[]): void =>
    process.getuid?.() === 0
      ? run('apt-get', args)
      : run('sudo', ['apt-get', ...args])
  asRoot(['update'])
  asRoot(['install', '--yes', 'chromium'])
}

/** Takes Chromium from PATH, else Playwright's own, else the system's package. */
export function installChromium(): void {
  if (findChromium()) return
  announce('Installing Chromium')
  try {
    runTool('playwright', ['install', '--no-shell', 'chromium'])
  } catch (error) {
    if (!succeeds('apt-get', ['--version'])) throw error
    announce("Playwright's download failed; using the system's package")
    installFromApt()
  }
}
