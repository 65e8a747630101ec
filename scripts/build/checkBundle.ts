import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join, relative } from 'node:path'

import { temporaryDirectory } from '../hosts/baseDirectory.ts'
import { projectRoot } from '../lib/paths.ts'
import { runTool } from '../lib/process.ts'

const bundle = join('web', 'backtrail.js')

function builtFiles(root: string): Map<string, Buffer> {
  const paths = ['web', 'locales']
    .map((folder) => join(root, folder))
    .filter(existsSync)
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, withFileTypes: true })
    )
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
  return new Map(
    paths.map((path) => [relative(root, path), readFileSync(path)])
  )
}

/** What is wrong with the committed files, given those of a fresh build. */
export function bundleFaults(
  committed: Map<string, Buffer>,
  fresh: Map<string, Buffer>
): string[] {
  const faults: string[] = []
  for (const path of new Set([...committed.keys(), ...fresh.keys()])) {
    const bytes = fresh.get(path)
    if (path.endsWith('.js') && path !== bundle) {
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
