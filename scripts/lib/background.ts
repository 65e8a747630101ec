import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'

import { projectRoot } from './paths.ts'

/**
 * Starts another of our commands. Gives a function that waits for it, shows its
 * output in one piece, and rejects if it failed.
 */
export function startInBackground(command: string[]): () => Promise<void> {
  const script = join(projectRoot, 'scripts', 'run.js')
  const child = spawn(process.execPath, [script, ...command], {
    stdio: ['ignore', 'pipe', 'pipe']
  })
  const output: Buffer[] = []
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk: Buffer) => output.push(chunk))
  }
  const closed = once(child, 'close')
  return async () => {
    const [status] = await closed
    process.stdout.write(Buffer.concat(output))
    if (status !== 0) throw new Error(`${command.join(' ')} failed.`)
  }
}
