import type { Plugin, Rolldown } from 'vite'

const suffix = '?worker-source'
const placeholder = '__WORKER_SOURCE__'
const importLine = /^import \{([^}]*)\} from "[^"]+";$/m
const exportLine = /^export \{([^}]*)\};$/m

/** `import { a } from "…"` becomes `const { a } = value`. */
function importingFrom(value: string, code: string): string {
  return code.replace(
    importLine,
    (_line, names: string) =>
      `const {${names.replaceAll(' as ', ': ')}} = ${value};`
  )
}

function returningExports(code: string): string {
  return code.replace(
    exportLine,
    (_line, names: string) =>
      `return {${names.replace(/(\S+) as ([^\s,]+)/g, '$2: $1')}};`
  )
}

/** Its lines are not indented, which would change texts that span lines. */
function asFunction(signature: string, body: string): string {
  if (/^(import|export) /m.test(body)) {
    throw new Error(`${signature} has an import or export left in it.`)
  }
  return `function ${signature} {\n${body.trim()}\n}\n`
}

/**
 * `import source from './worker?worker-source'` gives a worker's code as text.
 * Vite's own inline worker holds a second copy of all that the page uses too.
 * Here that code stands once, in a function, which the page calls and the
 * worker gets as text. Each thread has a copy of its variables.
 */
export function inlineWorker(): Plugin {
  return {
    name: 'backtrail:inline-worker',
    enforce: 'pre',
    load: {
      filter: { id: /\?worker-source$/ },
      handler(id) {
        if (this.environment.mode === 'build') {
          const file = id.slice(0, -suffix.length)
          this.emitFile({ type: 'chunk', id: file, name: 'worker' })
        }
        return `export default globalThis.${placeholder}`
      }
    },
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter(
        (file): file is Rolldown.OutputChunk => file.type === 'chunk'
      )
      const worker = chunks.find((it) => it.isEntry && it.name === 'worker')
      const page = chunks.find((it) => it.isEntry && it !== worker)
      const shared = chunks.find((it) => !it.isEntry)
      if (!page || !worker || !shared || chunks.length !== 3) {
        const names = chunks.map(({ fileName }) => fileName).join(', ')
        throw new Error(
          `Expected a page, a worker and what they share: ${names}`
        )
      }

      const source = '`"use strict"; (${workerThread})((${bothThreads})())`'
      page.code = [
        asFunction('bothThreads()', returningExports(shared.code)),
        asFunction(
          'workerThread(shared)',
          importingFrom('shared', worker.code)
        ),
        importingFrom('bothThreads()', page.code).replace(
          `globalThis.${placeholder}`,
          () => source
        )
      ].join('\n')
      for (const { fileName } of [worker, shared]) {
        Reflect.deleteProperty(bundle, fileName)
      }
    }
  }
}
