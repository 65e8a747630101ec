import { spawnSync, type SpawnSyncOptions } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { basename, delimiter, join } from 'node:path'

import { projectRoot } from './paths.ts'

export function announce(step: string): void {
  console.log(`→ ${step}`)
}

/** Runs a program with its output shown, and throws if it fails. */
export function run(
  program: string,
  args: string[],
  options: SpawnSyncOptions = {}
): void {
  const { status, signal, error } = spawnSync(program, args, {
    cwd: projectRoot,
    stdio: 'inherit',
    ...options
  })
  if (status === 0) return
  const cause = error?.message ?? signal ?? `exit code ${status}`
  throw new Error(`${basename(program)} ${args.join(' ')} failed: ${cause}`)
}

export function succeeds(program: string, args: string[]): boolean {
  return spawnSync(program, args, { stdio: 'ignore' }).status === 0
}

/** Runs a package's program with this Node, which needs no shell on Windows. */
export function runTool(name: string, args: string[]): void {
  const folder = join(projectRoot, 'node_modules', name)
  const { bin } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8')
  ) as { bin: string | Record<string, string> }
  const file = typeof bin === 'string' ? bin : (bin[name] ?? '')
  run(process.execPath, [join(folder, file), ...args])
}

/** Returns the path of the first of these programs that is on PATH. */
export function findProgram(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync)
}
