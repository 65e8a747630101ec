import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

import type { Plugin } from 'vite'

import { languages, type Language, type Texts } from '../../src/ui/languages.ts'
import { projectRoot } from '../lib/paths.ts'

/** Lists a language's files. Those under backtrail/ are there because Python reads them too. */
function filesOf(language: Language): string[] {
  return ['backtrail', 'src'].flatMap((folder) =>
    readdirSync(join(projectRoot, folder), {
      recursive: true,
      encoding: 'utf8'
    })
      .filter((file) => basename(dirname(file)) === 'locales')
      .filter((file) => basename(file) === `${language}.json`)
      .map((file) => join(projectRoot, folder, file).replaceAll('\\', '/'))
      .sort()
  )
}

/** Merges texts deeply, because several files have keys such as `settings` and `commands`. */
function merge(parts: Texts[]): Texts {
  const merged: Texts = {}
  for (const [key, value] of parts.flatMap((part) => Object.entries(part))) {
    const earlier = merged[key]
    merged[key] =
      typeof earlier === 'object' && typeof value === 'object'
        ? merge([earlier, value])
        : value
  }
  return merged
}

export function readTexts(language: Language): Texts {
  return merge(
    filesOf(language).map(
      (file) => JSON.parse(readFileSync(file, 'utf8')) as Texts
    )
  )
}

function writeJson(file: string, texts: Texts | string): void {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, `${JSON.stringify(texts, null, 2)}\n`)
}

/** Writes each language's texts to web/texts/ for our page, and to locales/ for ComfyUI. */
export function texts(): Plugin {
  return {
    name: 'backtrail:texts',
    apply: 'build',
    buildStart() {
      for (const file of languages.flatMap(filesOf)) this.addWatchFile(file)
    },
    writeBundle({ dir = '' }) {
      for (const language of languages) {
        const { nodeDefs, commands, ...ours } = readTexts(language)
        writeJson(join(dir, 'texts', `${language}.json`), ours)

        const hostFiles = { settings: ours.settings, commands, nodeDefs }
        for (const [name, part] of Object.entries(hostFiles)) {
          if (!part) continue
          writeJson(join(dir, '..', 'locales', language, `${name}.json`), part)
        }
      }
    }
  }
}

/**
 * Provides the English that cannot wait for a request: that of settings and
 * commands, and the messages about files that failed to load.
 */
export function entryTexts(): Plugin {
  const name = 'virtual:entry-texts'
  return {
    name: 'backtrail:entry-texts',
    resolveId: (id) => (id === name ? `\0${name}` : null),
    load(id) {
      if (id !== `\0${name}`) return null
      const { settings, settingsCategories, commands, common } = readTexts('en')
      const texts = { settings, settingsCategories, commands, common }
      return `export default ${JSON.stringify(texts)}`
    }
  }
}
