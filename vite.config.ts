import { join } from 'node:path'

import vue from '@vitejs/plugin-vue'
import type { Rolldown } from 'vite'
import { defineConfig } from 'vitest/config'

import { licences } from './scripts/build/licences.ts'
import { entryTexts, texts } from './scripts/build/texts.ts'
import { projectRoot } from './scripts/lib/paths.ts'

const productionFlags = {
  'process.env.NODE_ENV': '"production"',
  __VUE_I18N_FULL_INSTALL__: 'false',
  __VUE_I18N_LEGACY_API__: 'false',
  __INTLIFY_PROD_DEVTOOLS__: 'false',
  __INTLIFY_DROP_MESSAGE_COMPILER__: 'true'
}

/** Comments and dead code go; names and line breaks stay. */
const readable = {
  minify: 'dce-only',
  minifyInternalExports: false,
  comments: false
} as const

/** A part is named after its folder in src. ComfyUI would run a `.js` file itself. */
function partFileName({ facadeModuleId }: Rolldown.PreRenderedChunk): string {
  const feature = facadeModuleId?.match(
    /[\\/]src[\\/](\w+)[\\/](?:\w+[\\/])?\w+\.ts$/
  )?.[1]
  return `parts/${feature ?? 'shared'}-[hash].mjs`
}

const notices = licences()

export default defineConfig(({ command }) => ({
  plugins: [
    // A template's constants stay in place, which is shorter and easier to read.
    vue({ template: { compilerOptions: { hoistStatic: false } } }),
    notices.collect(),
    notices.write(),
    entryTexts(),
    texts()
  ],
  resolve: { alias: { '@': join(projectRoot, 'src') } },
  define: command === 'build' ? productionFlags : {},
  // Our folder's name and ComfyUI's base path are known only in the page.
  base: './',
  build: {
    outDir: 'web',
    target: 'es2022',
    minify: false,
    // Library mode also leaves out Vite's preload helper, whose error event ComfyUI takes for its own.
    lib: { entry: 'src/main.ts', formats: ['es'], fileName: 'backtrail' },
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // The parts import what they share with the entry from the entry itself.
      preserveEntrySignatures: 'allow-extension',
      output: { ...readable, chunkFileNames: partFileName }
    }
  },
  worker: {
    plugins: () => [notices.collect()],
    rolldownOptions: {
      output: { ...readable, entryFileNames: 'parts/worker-[hash].mjs' }
    }
  },
  test: {
    include: ['tests-ui/**/*.test.ts'],
    pool: 'threads',
    maxWorkers: '100%',
    setupFiles: 'tests-ui/setup.ts',
    // vue-i18n says this once in each file; i18n.test.ts would show a change.
    onConsoleLog: (text) => !text.includes('using Custom Message Compiler'),
    testTimeout: 120_000
  }
}))
