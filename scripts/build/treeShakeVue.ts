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
