import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

import { cacheRoot } from '../lib/paths.ts'
import { announce, run, succeeds } from '../lib/process.ts'

const venv = join(cacheRoot, 'venv')

export function pythonIn(folder: string): string {
  return process.platform === 'win32'
    ? join(folder, 'Scripts', 'python.exe')
    : join(folder, 'bin', 'python')
}

function systemPython(): string {
  const isRecent = 'import sys; sys.exit(sys.version_info < (3, 10))'
  const found = ['python3', 'python', 'py'].find((name) =>
    succeeds(name, ['-c', isRecent])
  )
  if (found) return found
  throw new Error('Python 3.10 or later is needed, and none is on PATH.')
}

/** Returns the Python in the cache, which is used so that nothing is installed into the user's. */
export function venvPython(): string {
  const python = pythonIn(venv)
  if (!succeeds(python, ['-c', 'import pip'])) {
    announce(`Creating a Python environment in ${venv}`)
    rmSync(venv, { recursive: true, force: true })
    run(systemPython(), ['-m', 'venv', venv])
  }
  return python
}

/** Installs a named set of requirements, unless that very set is installed. */
export function pipInstall(
  name: string,
  requirements: string[],
  flags: string[] = []
): void {
  const record = join(venv, `backtrail-${name}.txt`)
  const wanted = requirements.join('\n')
  const isInstalled =
    existsSync(pythonIn(venv)) &&
    existsSync(record) &&
    readFileSync(record, 'utf8') === wanted
  if (isInstalled) return

  const python = venvPython()
  announce(`Installing Python packages: ${name}`)
  run(python, ['-m', 'pip', 'install', ...flags, ...requirements])
  writeFileSync(record, wanted)
}

export function readRequirements(file: string): string[] {
  return readFileSync(file, 'utf8')
    .split('\n')
    .map((line) => line.replace(/#.*/, '').trim())
    .filter(Boolean)
}
