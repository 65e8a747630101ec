// Runs the main job on each of the given frontend versions, with the newest backend.
import { runPlaywright } from '../lib/browserRun.ts'
import { announce } from '../lib/process.ts'

const versions = process.argv.slice(2)
if (
  versions.length === 0 ||
  !versions.every((it) => /^\d+\.\d+\.\d+$/.test(it))
)
  throw new Error('Give versions of comfyui-frontend-package, as in -- 1.50.6')

const results = versions.map((version) => {
  announce(`Frontend ${version}`)
  process.env.BACKTRAIL_FRONTEND = version
  try {
    runPlaywright(['--project=newest', '--workers=1', 'endToEnd'])
    return `${version} passed`
  } catch (error) {
    process.exitCode = 1
    return `${version} FAILED: ${(error as Error).message}`
  }
})
console.log(results.join('\n'))
