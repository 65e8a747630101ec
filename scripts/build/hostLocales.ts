import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'

import type { Plugin } from 'vite'

import { mergeMessages, type Messages } from '../../src/ui/messages.ts'
import { projectRoot } from '../lib/paths.ts'

const languages = ['en', 'zh']

export function readMessages(language: string): Messages {
  const source = join(projectRoot, 'src')
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(`locales${sep}${language}.json`))
    .map((file) => file.replaceAll(sep, '/'))
    .sort()
  return mergeMessages(
    files.map(
      (file) => JSON.parse(readFileSync(join(source, file), 'utf8')) as Messages
    )
  )
}

/** Writes the texts that the host shows itself to where it looks for them. */
export function hostLocales(): Plugin {
  return {
    name: 'backtrail:host-locales',
    writeBundle({ dir = '' }) {
      for (const language of languages) {
        const { settings, commands, nodeDefs } = readMessages(language)
        const folder = join(dir, '..', 'locales', language)
        mkdirSync(folder, { recursive: true })
        const files = { settings, commands, nodeDefs }
        for (const [name, texts = {}] of Object.entries(files)) {
          const json = `${JSON.stringify(texts, null, 2)}\n`
          writeFileSync(join(folder, `${name}.json`), json)
        }
      }
    }
  }
}
