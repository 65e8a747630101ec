import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

import type { Plugin } from 'vite'

const noticesFile = 'THIRD_PARTY_NOTICES.txt'
const banner = `/*! Backtrail, MIT licence. Built from src/. Bundled packages: ${noticesFile} */`

const allowedLicences = ['MIT', 'ISC', 'BSD-3-Clause', 'Apache-2.0']

interface Manifest {
  name: string
  version: string
  license: string
}

function noticeOf(folder: string): string {
  const read = (file: string): string =>
    readFileSync(join(folder, file), 'utf8').replaceAll('\r', '')
  const { name, version, license } = JSON.parse(
    read('package.json')
  ) as Manifest
  if (!allowedLicences.includes(license)) {
    throw new Error(`${name} is under "${license}", which we do not bundle.`)
  }
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
  return `${name} ${version} (${license})\n\n${file ? read(file).trim() : ''}`
}

/**
 * Returns two plugins. `collect` notes the packages in a build, and runs in the
 * worker's build too. `write` emits their notices, and refuses an unknown licence.
 */
export function licences(): Record<'collect' | 'write', () => Plugin> {
  const folders = new Set<string>()
  return {
    collect: () => ({
      name: 'backtrail:collect-licences',
      outputOptions: (options) => ({ ...options, postBanner: banner }),
      renderChunk(_code, chunk) {
        for (const [id, { renderedLength }] of Object.entries(chunk.modules)) {
          const folder = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(
            id.replaceAll('\\', '/')
          )?.[0]
          if (folder && renderedLength > 0) folders.add(folder)
        }
      }
    }),
    write: () => ({
      name: 'backtrail:write-licences',
      generateBundle() {
        const notices = new Set([...folders].map(noticeOf).sort())
        this.emitFile({
          type: 'asset',
          fileName: noticesFile,
          source: `${[...notices].join(`\n\n${'-'.repeat(72)}\n\n`)}\n`
        })
      }
    })
  }
}
