import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join, relative } from 'node:path'
import { gzipSync } from 'node:zlib'

import { temporaryDirectory } from '../hosts/baseDirectory.ts'
import { projectRoot } from '../lib/paths.ts'
import { runTool } from '../lib/process.ts'

const entry = join('web', 'backtrail.js')

/** The most gzipped bytes that the entry script may have, since ComfyUI's start waits for it. */
export const ENTRY_LIMIT = 120_000

function builtFiles(root: string): Map<string, Buffer> {
  const paths = ['web', 'locales']
    .map((folder) => join(root, folder))
    .filter(existsSync)
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, withFileTypes: true })
    )
    .filter((file) => file.isFile())
    .map((file) => join(file.parentPath, file.name))
  return new Map(
    paths.map((path) => [relative(root, path), readFileSync(path)])
  )
}

function entryFaults(script: Buffer): string[] {
  // Such a file would add to the wait, and take capture with it if it failed.
  if (/^(import|export .* from) ["{*\w]/m.test(script.toString())) {
    return [`${entry} imports another file, but must stand alone.`]
  }
  const size = gzipSync(script).length
  if (size <= ENTRY_LIMIT) return []
  return [
    `${entry} has ${size} bytes gzipped, and may have ${ENTRY_LIMIT}. Move code behind a feature's views.ts.`
  ]
}

/** Compares the committed files with a fresh build, and returns what is wrong. */
export function bundleFaults(
  committed: Map<string, Buffer>,
  fresh: Map<string, Buffer>
): string[] {
  const faults = entryFaults(fresh.get(entry) ?? Buffer.alloc(0))
  for (const path of new Set([...committed.keys(), ...fresh.keys()])) {
    const bytes = fresh.get(path)
    if (path.endsWith('.js') && path !== entry) {
      faults.push(`${path} is a second script, which ComfyUI would run too.`)
    } else if (!bytes || !committed.get(path)?.equals(bytes)) {
      faults.push(`${path} is stale: run npm run build and commit the result.`)
    }
  }
  return faults
}

export function checkBundle(): void {
  const scratch = temporaryDirectory()
  try {
    runTool('vite', [
      'build',
      '--outDir',
      join(scratch, 'web'),
      '--emptyOutDir'
    ])
    const faults = bundleFaults(builtFiles(projectRoot), builtFiles(scratch))
    if (faults.length > 0) throw new Error(faults.join('\n'))
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
