import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export const projectRoot = resolve(fileURLToPath(import.meta.url), '../../..')

function userCache(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches')
  return XDG_CACHE_HOME || join(homedir(), '.cache')
}

/** Holds ComfyUI and its Python. Deleting it loses only the demo's data. */
export const cacheRoot = resolve(
  process.env.BACKTRAIL_CACHE || join(userCache(), 'backtrail')
)
