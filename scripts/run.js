// Runs scripts/commands/<name>.ts. Plain JavaScript with no imports from
// node_modules, because on a fresh clone it has to install those first.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages */

/**
 * @param {string} file
 * @returns {Packages}
 */
function packagesIn(file) {
  const path = join(root, file)
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {}
}

/** @returns {boolean} */
function modulesMatchLock() {
  const installed = packagesIn('node_modules/.package-lock.json')
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) =>
      path === '' || optional || installed[path]?.version === version
  )
}

if (!modulesMatchLock()) {
  console.log('→ Installing node modules')
  // On Windows npm is a batch file, which needs a shell.
  const { status } = spawnSync('npm ci --include=dev --loglevel=error', {
    cwd: root,
    stdio: 'inherit',
    shell: true
  })
  if (status !== 0) process.exit(status ?? 1)
}

const { register } = await import('tsx/esm/api')
register()

const [name] = process.argv.splice(2, 1)
try {
  await import(`./commands/${name}.ts`)
} catch (error) {
  console.error(`\n${error instanceof Error ? error.message : error}`)
  process.exit(1)
}
