import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

import { checkBundle } from '../build/checkBundle.ts'
import { registryZip } from '../build/registryZip.ts'
import { projectRoot } from '../lib/paths.ts'

checkBundle()
const file = join(projectRoot, 'dist', 'node.zip')
mkdirSync(dirname(file), { recursive: true })
writeFileSync(file, registryZip())
console.log(`Wrote ${file}`)
