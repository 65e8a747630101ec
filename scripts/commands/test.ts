// With no arguments, runs every layer, the quickest first. With a layer's name,
// runs that one and hands it the remaining arguments.
import { checkBundle } from '../build/checkBundle.ts'
import { installHost } from '../hosts/install.ts'
import { hostNames } from '../hosts/pins.ts'
import { installTemplates } from '../hosts/templates.ts'
import { runPlaywright } from '../lib/browserRun.ts'
import { announce, runTool } from '../lib/process.ts'
import { runPython } from '../lib/pythonRun.ts'

const layers: Record<string, (args: string[]) => void> = {
  bundle: checkBundle,
  lint() {
    runTool('prettier', ['--check', '--log-level', 'warn', '.'])
    runTool('eslint', ['--max-warnings', '0', '.'])
    runTool('vue-tsc', [])
    runTool('knip', [])
    runPython(['-m', 'ruff', 'check', '.'])
    runPython(['-m', 'ruff', 'format', '--check', '.'])
    runPython(['-m', 'mypy'])
  },
  unit(args) {
    installTemplates()
    runTool('vitest', ['run', ...args])
  },
  python(args) {
    hostNames.forEach(installHost)
    runPython(['-m', 'pytest', ...args])
  },
  browser: runPlaywright
}

const [chosen, ...args] = process.argv.slice(2)
if (chosen && !Object.hasOwn(layers, chosen)) {
  const names = Object.keys(layers).join(', ')
  throw new Error(`Unknown layer "${chosen}". Choose ${names}.`)
}

for (const [name, layer] of Object.entries(layers)) {
  if (chosen && name !== chosen) continue
  announce(`Testing: ${name}`)
  const started = performance.now()
  layer(args)
  announce(
    `${name} passed in ${Math.round((performance.now() - started) / 1000)} s`
  )
}
