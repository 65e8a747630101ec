// Runs one pinned host with both packs, on data that is thrown away at the end.
import { rmSync } from 'node:fs'
import { parseArgs } from 'node:util'

import {
  linkPacks,
  linkPacksForBrowserTests,
  temporaryDirectory
} from '../hosts/baseDirectory.ts'
import { parsePort, serveInForeground } from '../hosts/foreground.ts'
import { installHost } from '../hosts/install.ts'
import { parseHostName } from '../hosts/pins.ts'
import { testArgs } from '../hosts/server.ts'
import { shareServer } from '../hosts/sharedServer.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    name: { type: 'string', default: 'newest' },
    port: { type: 'string', default: '0' },
    share: { type: 'boolean', default: false }
  }
})
const name = parseHostName(values.name)
const port = parsePort(values.port)
const install = installHost(name)

const base = temporaryDirectory()
process.once('exit', () => rmSync(base, { recursive: true, force: true }))
if (values.share) linkPacksForBrowserTests(base)
else linkPacks(base)

await serveInForeground(
  install,
  {
    base,
    port,
    args: values.share ? [...testArgs, ...positionals] : positionals
  },
  (server) => {
    if (values.share) shareServer(name, server)
    console.log(`The ${name} host is at ${server.url}`)
  }
)
