import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'

import {
  firstSettings,
  linkPacks,
  seedUserFile
} from '../hosts/baseDirectory.ts'
import { demoFile, demoName, demoQuery } from '../hosts/demo.ts'
import { parsePort, serveInForeground } from '../hosts/foreground.ts'
import { installFromEnvironment } from '../hosts/install.ts'
import { parseHostName } from '../hosts/pins.ts'
import { cacheRoot } from '../lib/paths.ts'
import { announce } from '../lib/process.ts'

const { values } = parseArgs({
  options: {
    port: { type: 'string', default: '8188' },
    host: { type: 'string', default: 'stable' }
  }
})
const port = parsePort(values.port)
const install = installFromEnvironment(parseHostName(values.host))

const base = join(cacheRoot, 'demo')
linkPacks(base)
seedUserFile(base, 'comfy.settings.json', JSON.stringify(firstSettings))
seedUserFile(base, `workflows/${demoName}`, readFileSync(demoFile, 'utf8'))

announce(`Starting ComfyUI, with its data in ${base}`)
await serveInForeground(install, { base, port }, ({ url }) => {
  console.log(`\nOpen the demo: ${url}/${demoQuery}\nCtrl+C stops it.\n`)
})
