import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

import { zipSync } from 'fflate'

import { projectRoot } from '../lib/paths.ts'

function trackedFiles(...flags: string[]): string[] {
  return execFileSync('git', ['ls-files', '-z', '--cached', ...flags], {
    cwd: projectRoot,
    encoding: 'utf8'
  })
    .split('\0')
    .filter(Boolean)
}

/**
 * What `node pack` of comfy-cli 1.23 makes: the tracked files less .comfyignore.
 * Git applies those patterns itself, which saves installing comfy-cli.
 */
export function registryZip(): Uint8Array {
  const ignored = new Set(
    trackedFiles('--ignored', '--exclude-from=.comfyignore')
  )
  const files = trackedFiles().filter((file) => !ignored.has(file))
  return zipSync(
    Object.fromEntries(
      files.map((file) => [file, readFileSync(join(projectRoot, file))])
    )
  )
}
