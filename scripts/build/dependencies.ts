import { join } from 'node:path'

import type { Plugin } from 'vite'

import { projectRoot } from '../lib/paths.ts'

type Edit = [find: string, replacement: string]

/** Makes what follows `code` in its block unreachable, and loud if that is wrong. */
function cutAfter(code: string): Edit {
  return [code, `${code} throw new Error("Left out of the bundle.");`]
}

/**
 * Parts that Backtrail never runs, but that tree shaking cannot prove unused.
 * A key is the start of a file's path, since some names end in a hash.
 * The build fails if an update of the package no longer has one.
 */
const unusedParts: Record<string, Edit[]> = {
  'vue-i18n/dist/vue-i18n.mjs': [
    // Looking for an export of Vue 3.6 by a computed name keeps all of Vue.
    ['key in Vue', 'false'],
    ['Vue[key]', 'null'],
    // We install no plugin, and give dates and numbers to `Intl` ourselves.
    cutAfter('async install(app, ...options) {'),
    cutAfter('function d(...args) {'),
    cutAfter('function n(...args) {'),
    cutAfter('function datetimeParts(...args) {'),
    cutAfter('function numberParts(...args) {'),
    cutAfter('function handleFlatJson(obj) {')
  ],
  // Our router drives the address bar, and shows no view or link.
  'vue-router/dist/vue-router.js': [cutAfter('install(app) {')],
  // Nor does it scroll. The stored positions are the host's router's, and reading
  // them throws in a new tab, for which V8 parses the whole bundle again.
  'vue-router/dist/devtools-': [
    ['= /*#__PURE__*/ readScrollPositions();', '= {};'],
    ['sessionStorage[SCROLL_KEY] = JSON.stringify(scrollPositions);', '']
  ],
  // Its devtools can save the state as a file.
  'pinia/dist/pinia.js': [['const saveAs = !IS_CLIENT', 'const saveAs = true']],
  // The menu appears without a CSS transition.
  '@vue/runtime-dom/dist/runtime-dom.esm-bundler.js': [
    cutAfter('if (rawProps.css === false) {\n    return baseProps;\n  }')
  ]
}

export function withoutUnusedParts(): Plugin {
  const edited = new Set<string>()
  const files = Object.keys(unusedParts)
  return {
    name: 'backtrail:without-unused-parts',
    apply: 'build',
    transform: {
      filter: { id: files.map((file) => `**/node_modules/${file}*`) },
      handler(code, id) {
        const file = files.find((it) => id.includes(it)) ?? id
        edited.add(file)
        return unusedParts[file]?.reduce((text, [find, replacement]) => {
          if (!text.includes(find)) this.error(`${file} lacks "${find}".`)
          return text.replace(find, () => replacement)
        }, code)
      }
    },
    generateBundle() {
      const missed = files.find((file) => !edited.has(file))
      if (missed) this.error(`${missed} is no longer in the bundle.`)
    }
  }
}

/** Leaves PrimeVue its components' behaviour, and no means to write styles. */
export function primeVueWithoutStyles(): Plugin {
  const nothing = '\0nothing'
  return {
    name: 'backtrail:primevue-without-styles',
    apply: 'build',
    enforce: 'pre',
    resolveId(id) {
      if (id === '@primevue/core/basecomponent') {
        return join(projectRoot, 'src', 'ui', 'primeVueBase.ts')
      }
      return /^primevue\/(ripple|\w+\/style)$/.test(id) ? nothing : null
    },
    load: (id) => (id === nothing ? 'export default {}' : null)
  }
}
