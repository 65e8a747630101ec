import { join } from 'node:path'

import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'

import { licences } from './scripts/build/licences.ts'
import { inlineStyles } from './scripts/build/inlineStyles.ts'
import { inlineWorker } from './scripts/build/inlineWorker.ts'
import {
  primeVueWithoutStyles,
  withoutUnusedParts
} from './scripts/build/dependencies.ts'
import { hostTexts, texts } from './scripts/build/texts.ts'
import { projectRoot } from './scripts/lib/paths.ts'

const productionFlags = {
  'process.env.NODE_ENV': '"production"',
  __VUE_I18N_FULL_INSTALL__: 'false',
  __VUE_I18N_LEGACY_API__: 'false',
  __INTLIFY_PROD_DEVTOOLS__: 'false',
  __INTLIFY_DROP_MESSAGE_COMPILER__: 'true'
}

export default defineConfig(({ command }) => ({
  plugins: [
    // A template's constants stay in place, which is shorter and easier to read.
    vue({ template: { compilerOptions: { hoistStatic: false } } }),
    withoutUnusedParts(),
    primeVueWithoutStyles(),
    inlineStyles(),
    inlineWorker(),
    licences(),
    hostTexts(),
    texts()
  ],
  resolve: { alias: { '@': join(projectRoot, 'src') } },
  define: command === 'build' ? productionFlags : {},
  build: {
    outDir: 'web',
    target: 'es2022',
    minify: false,
    lib: { entry: 'src/main.ts', formats: ['es'], fileName: 'backtrail' },
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // A comment with each module's path would cost 3 kB of the budget.
      experimental: { attachDebugInfo: 'none' },
      output: {
        // Comments and dead code go; names and line breaks stay.
        minify: 'dce-only',
        minifyInternalExports: false,
        comments: false
      }
    }
  },
  test: {
    include: ['tests-ui/**/*.test.ts'],
    setupFiles: 'tests-ui/setup.ts',
    // vue-i18n says this once in each file; i18n.test.ts would show a change.
    onConsoleLog: (text) => !text.includes('using Custom Message Compiler'),
    testTimeout: 120_000
  }
}))
