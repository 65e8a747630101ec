import type { Plugin } from 'vite'

/**
 * vue-i18n looks for an export of Vue 3.6 by a computed name, which keeps all
 * of Vue in the bundle. Vue 3.5 lacks that export, so the answer is known.
 */
export function treeShakeVue(): Plugin {
  return {
    name: 'backtrail:tree-shake-vue',
    apply: 'build',
    transform: {
      filter: { id: /vue-i18n\/dist\// },
      handler: (code) =>
        code.replace('key in Vue', 'false').replace('Vue[key]', 'null')
    }
  }
}

const ignore = '() => ({})'

const primeVueStandIns = new Map([
  [/^@primeuix\/styles\//, "export const style = ''"],
  [
    /^@primeuix\/styled$/,
    `import { EventBus } from '@primeuix/utils/eventbus'
     export const Theme = { setTheme: ${ignore} }, ThemeService = EventBus()`
  ],
  [
    /^@primevue\/core\/base\/style$/,
    `export default { load: ${ignore}, loadCSS: ${ignore}, extend(style) { return { ...this, ...style } } }`
  ],
  [/^primevue\/ripple$/, 'export default {}']
])

/**
 * Even unstyled, PrimeVue writes style elements, under the very names that the
 * host's own copy uses. This takes away its means to, its unused themes
 * and its ripple effect.
 */
export function primeVueWithoutStyles(): Plugin {
  const standInFor = (id: string): string | undefined =>
    [...primeVueStandIns].find(([pattern]) => pattern.test(id))?.[1]
  return {
    name: 'backtrail:primevue-without-styles',
    apply: 'build',
    enforce: 'pre',
    resolveId: (id) => (standInFor(id) ? `\0${id}` : null),
    load: (id) => (id.startsWith('\0') ? standInFor(id.slice(1)) : null)
  }
}
