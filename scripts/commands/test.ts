// With no arguments, runs every layer, the browser's last. With a layer's name,
// runs that one and hands it the remaining arguments.
import { checkBundle } from '../build/checkBundle.ts'
import { installHost, installPythonTools } from '../hosts/install.ts'
import { hostNames } from '../hosts/pins.ts'
import { installTemplates } from '../hosts/templates.ts'
import { startInBackground } from '../lib/background.ts'
import { runPlaywright } from '../lib/browserRun.ts'
import { findFirefox, installFirefox } from '../lib/firefox.ts'
import { announce, runTool } from '../lib/process.ts'
import { runPython } from '../lib/pythonRun.ts'

// The tests' tensors are tiny, and torch's spare threads would spin on cores that other tests need.
process.env.OMP_NUM_THREADS ??= '1'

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
  browser(args) {
    installFirefox()
    runPlaywright(args)
  }
}

function runLayer(name: string, args: string[] = []): void {
  const layer = new Map(Object.entries(layers)).get(name)
  if (!layer) {
    const names = Object.keys(layers).join(', ')
    throw new Error(`Unknown layer "${name}". Choose ${names}.`)
  }
  announce(`Testing: ${name}`)
  const started = performance.now()
  layer(args)
  announce(
    `${name} passed in ${Math.round((performance.now() - started) / 1000)} s`
  )
}

/** Runs a layer in the background while `work` is done, and waits for both. */
async function beside(layer: string, work: () => unknown): Promise<void> {
  const finish = startInBackground(['test', layer])
  try {
    await work()
  } finally {
    await finish()
  }
}

/** Installers, linters and pytest each use one core. No two sides install the same thing. */
async function runAll(): Promise<void> {
  runLayer('bundle')
  installTemplates()
  await beside('unit', async () => {
    hostNames.forEach(installHost)
    installPythonTools()
    await beside('python', () => {
      runLayer('lint')
      installFirefox()
    })
  })
  runLayer('browser')
  if (!findFirefox()) announce('SKIPPED: the tests in Firefox')
}

const [chosen, ...args] = process.argv.slice(2)
if (chosen) runLayer(chosen, args)
else await runAll()
