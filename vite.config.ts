import { join } from 'node:path'

import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'

import { hostLocales } from './scripts/build/hostLocales.ts'
import { licences, noticesFile } from './scripts/build/licences.ts'
import { inlineStyles, readableWorker } from './scripts/build/singleFile.ts'
import {
  primeVueWithoutStyles,
  treeShakeVue
} from './scripts/build/dependencies.ts'
import { projectRoot } from './scripts/lib/paths.ts'

const notices = licences()

const productionFlags = {
  'process.env.NODE_ENV': '"production"',
  __VUE_I18N_FULL_INSTALL__: 'false',
  __VUE_I18N_LEGACY_API__: 'false',
  __INTLIFY_PROD_DEVTOOLS__: 'false',
  __INTLIFY_DROP_MESSAGE_COMPILER__: 'false'
}

// Comments go; names and line breaks stay.
const readableOutput = { minify: false, comments: false } as const

export default defineConfig(({ command }) => ({
  plugins: [
    vue(),
    treeShakeVue(),
    primeVueWithoutStyles(),
    inlineStyles(),
    readableWorker(),
    notices.collect(),
    notices.write,
    hostLocales()
  ],
  resolve: { alias: { '@': join(projectRoot, 'src') } },
  define: command === 'build' ? productionFlags : {},
  worker: {
    plugins: () => [notices.collect()],
    rolldownOptions: { output: readableOutput }
  },
  build: {
    outDir: 'web',
    target: 'es2022',
    minify: false,
    lib: { entry: 'src/main.ts', formats: ['es'], fileName: 'backtrail' },
    rolldownOptions: {
      checks: { bundlerTimings: false },
      output: {
        ...readableOutput,
        // The host imports every .js under web/, so there can be only one.
        codeSplitting: false,
        postBanner: `/*! Backtrail, MIT licence. Built from src/. Bundled packages: ${noticesFile} */`
      }
    }
  },
  test: { include: ['tests-ui/**/*.test.ts'], testTimeout: 120_000 }
}))
