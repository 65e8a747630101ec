import { delimiter } from 'node:path'

import { installBackend, installPythonTools } from '../hosts/install.ts'
import { backends, type BackendVersion } from '../hosts/pins.ts'
import { run } from './process.ts'

/** Runs the cache's Python. Its environment lists the copies of ComfyUI, oldest first. */
export function runPython(args: string[]): void {
  const folders = (Object.keys(backends) as BackendVersion[]).map(
    installBackend
  )
  run(installPythonTools(), args, {
    env: { ...process.env, BACKTRAIL_BACKENDS: folders.join(delimiter) }
  })
}
