import {
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import { dirname, join } from 'node:path'

import { projectRoot } from '../lib/paths.ts'
import type { HostName } from './pins.ts'
import type { Server } from './server.ts'

/** A host left running with `npm run host -- --share`, so that test runs need not start one. */
export type SharedServer = Pick<Server, 'url' | 'base'>

function recordOf(name: HostName): string {
  return join(projectRoot, '.cache', `host-${name}.json`)
}

export function shareServer(name: HostName, { url, base }: SharedServer): void {
  mkdirSync(dirname(recordOf(name)), { recursive: true })
  writeFileSync(recordOf(name), JSON.stringify({ url, base }))
  process.once('exit', () => rmSync(recordOf(name), { force: true }))
}

export async function findSharedServer(
  name: HostName
): Promise<SharedServer | undefined> {
  if (!existsSync(recordOf(name))) return undefined
  const shared = JSON.parse(
    readFileSync(recordOf(name), 'utf8')
  ) as SharedServer
  // Check that it is still the same server, because tests wipe its data.
  const stats = await fetch(`${shared.url}/api/system_stats`)
    .then(
      (response) => response.json() as Promise<{ system: { argv: string[] } }>
    )
    .catch(() => undefined)
  return stats?.system.argv.includes(shared.base) ? shared : undefined
}
