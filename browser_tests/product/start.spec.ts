import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'

import { temporaryDirectory } from '../../scripts/hosts/baseDirectory.ts'
import { installHost } from '../../scripts/hosts/install.ts'
import { projectRoot } from '../../scripts/lib/paths.ts'
import { expect, test } from '../fixtures/index.ts'

function start(args: string[], env = {}) {
  const child = spawn(process.execPath, ['scripts/run.js', 'start', ...args], {
    cwd: projectRoot,
    env: { ...process.env, ...env }
  })
  const run = { child, output: '', ended: once(child, 'close') }
  child.stdout.on('data', (text) => (run.output += text))
  child.stderr.on('data', (text) => (run.output += text))
  return run
}

function changeTimes(folder: string) {
  return readdirSync(folder, { recursive: true }).map((path) => [
    path,
    statSync(join(folder, path)).mtimeMs
  ])
}

test("npm start runs the user's own ComfyUI, writes nothing into it, and stops", async () => {
  const own = temporaryDirectory()
  const filter = (path) => !path.includes('__pycache__')
  cpSync(installHost('stable').backend, own, { recursive: true, filter })
  const before = changeTimes(own)

  const run = start(['--port', '0'], { COMFYUI_DIR: own })
  try {
    const printed = /Open the demo: (\S+)/
    await expect.poll(() => run.output, { timeout: 120_000 }).toMatch(printed)
    const { origin, port, searchParams } = new URL(printed.exec(run.output)[1])

    const file = encodeURIComponent(`workflows/${searchParams.get('workflow')}`)
    expect((await fetch(`${origin}/api/userdata/${file}`)).status).toBe(200)
    expect(await (await fetch(`${origin}/extensions`)).text()).toContain(
      'backtrail.js'
    )
    const [{ templates }] = await (
      await fetch(`${origin}/templates/index.json`)
    ).json()
    expect(
      (await fetch(`${origin}/templates/${templates[0].name}.json`)).status
    ).toBe(200)
    expect(run.output).not.toMatch(/error|traceback/i)

    const second = start(['--port', port])
    expect(await second.ended).toEqual([1, null])
    expect(second.output).toContain(`Port ${port} cannot be used`)

    run.child.kill('SIGINT')
    await run.ended
    await expect.poll(() => fetch(origin).catch(() => 'gone')).toBe('gone')
    expect(changeTimes(own)).toEqual(before)
  } finally {
    run.child.kill()
    rmSync(own, { recursive: true })
  }
})

test('npm start names a wrong COMFYUI_DIR', async () => {
  const run = start([], { COMFYUI_DIR: projectRoot })
  expect(await run.ended).toEqual([1, null])
  expect(run.output).toContain('which has no main.py')
})
