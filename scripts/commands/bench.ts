// Runs the benchmarks whose file names hold the given word, or all of them.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'

import { runPlaywright } from '../lib/browserRun.ts'
import { projectRoot } from '../lib/paths.ts'
import { runPython } from '../lib/pythonRun.ts'

const [word = '', ...args] = process.argv.slice(2)
const files = readdirSync(join(projectRoot, 'bench'))
  .filter(
    (file) => /\.bench\.ts$|_bench\.py$/.test(file) && file.includes(word)
  )
  .map((file) => `bench/${file}`)
if (files.length === 0) throw new Error(`No benchmark matches "${word}".`)

for (const file of files) {
  try {
    if (file.endsWith('.py')) runPython([file])
    else
      runPlaywright(['--config', 'bench/playwright.config.ts', file, ...args])
  } catch (error) {
    // One missed target must not hide the other figures.
    console.error(String(error))
    process.exitCode = 1
  }
}
