import js from '@eslint/js'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const features = ['navigation', 'history', 'conformance']

/** What each folder of src may import besides itself. */
const mayImport = {
  util: [],
  workflow: [],
  ui: [],
  host: ['workflow', 'ui', 'util'],
  ...Object.fromEntries(
    features.map((feature) => [feature, ['host', 'workflow', 'ui', 'util']])
  )
}

const zones = Object.entries(mayImport).map(([folder, allowed]) => ({
  target: `./src/${folder}`,
  from: './src',
  except: [folder, ...allowed].map((name) => `./${name}`),
  message: 'Imports run one way: main → features → host → workflow, ui, util.'
}))

/** The parts of src/history, from the bottom up. None imports from a later line. */
const historyLayers = [
  ['types.ts', 'settings.ts', 'ports.ts'],
  ['worker/format'],
  ['worker/local'],
  ['worker/sync'],
  ['worker/repository'],
  ['worker/record'],
  ['worker/installs'],
  ['worker/engine.ts', 'worker/main.ts'],
  ['client', 'wording'],
  ['capture'],
  ['restore'],
  ['snapshotStore.ts'],
  ['runs', 'api.ts', 'takeSnapshot.ts'],
  ['views'],
  ['index.ts']
].map((layer) => layer.map((name) => `./src/history/${name}`))

const aboveClient = historyLayers.slice(
  historyLayers.findIndex((layer) => layer.includes('./src/history/capture'))
)

zones.push(
  ...historyLayers.slice(0, -1).map((layer, index) => ({
    target: layer,
    from: historyLayers.slice(index + 1).flat(),
    message: 'Imports in src/history run one way: see `historyLayers`.'
  })),
  {
    target: aboveClient.flat(),
    from: './src/history/worker',
    except: ['./format'],
    message: 'The page reaches the worker through client/.'
  },
  {
    target: './src/history/worker',
    from: ['./src/host', './src/ui'],
    message: 'The worker has no page.'
  }
)

export default defineConfig(
  globalIgnores(['web', 'dist', 'test-results', '.cache']),
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  vue.configs['no-layout-rules'],
  {
    languageOptions: {
      globals: { ...globals.browser, ...globals.node },
      parserOptions: { parser: typescript.parser }
    },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_' }
      ],
      'vue/no-v-html': 'error',
      'vue/no-bare-strings-in-template': 'error',
      'vue/require-default-prop': 'off'
    }
  },
  {
    files: ['src/**', 'scripts/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        { allowExpressions: true }
      ]
    }
  },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.vue'],
      'import-x/parsers': { 'vue-eslint-parser': ['.vue'] },
      'import-x/ignore': ['node_modules'],
      'import-x/resolver-next': [createTypeScriptImportResolver()]
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }]
    }
  },
  {
    files: ['src/**'],
    ignores: ['src/host/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          name: '@/host/internals',
          message: "Only src/host knows ComfyUI's internals."
        }
      ]
    }
  },
  {
    // Tests are not type-checked, and reach into the host's untyped objects.
    files: ['tests-ui/**', 'browser_tests/**', 'bench/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' }
  }
)
