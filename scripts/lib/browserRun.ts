import { installHost } from '../hosts/install.ts'
import { hostNames } from '../hosts/pins.ts'
import { installTemplates } from '../hosts/templates.ts'
import { installChromium } from './chromium.ts'
import { runTool } from './process.ts'

/** Installs and builds first, so that parallel workers never race to do it. */
export function runPlaywright(args: string[]): void {
  hostNames.forEach(installHost)
  installTemplates()
  installChromium()
  runTool('vite', ['build', '--logLevel', 'warn'])
  runTool('playwright', ['test', ...args])
}
