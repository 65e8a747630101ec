import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

import { cacheRoot } from '../lib/paths.ts'
import type { Install } from './install.ts'

export interface ServerOptions {
  /** Holds custom_nodes, user and output: everything that ComfyUI writes. */
  base: string
  /** A free one by default. */
  port?: number
  args?: string[]
  onOutput?(text: string): void
}

export interface Server {
  /** Without a closing slash. */
  url: string
  base: string
  log(): string
  ended: Promise<unknown>
  stop(): Promise<void>
}

const loopback = '127.0.0.1'
const startupMilliseconds = 300_000

/** Returns the wanted port, or any free one for 0. Throws if it is taken, or we would mistake another ComfyUI for ours. */
async function freePort(wanted: number): Promise<number> {
  const probe = createServer().listen(wanted, loopback)
  await once(probe, 'listening').catch((error: Error) => {
    throw new Error(
      `Port ${wanted} cannot be used (${error.message}). Choose another with -- --port N.`
    )
  })
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

async function answers(url: string): Promise<boolean> {
  const response = await fetch(`${url}/api/prompt`).catch(() => undefined)
  return response?.ok ?? false
}

export async function startServer(
  { python, backend, frontend, packages }: Install,
  { base, port: wanted = 0, args = [], onOutput }: ServerOptions
): Promise<Server> {
  const port = await freePort(wanted)
  const child = spawn(
    python,
    [
      ...['-u', join(backend, 'main.py'), '--cpu', '--disable-auto-launch'],
      ...['--listen', loopback, '--port', String(port), '--disable-api-nodes'],
      ...['--base-directory', base, '--database-url', 'sqlite:///:memory:'],
      ...(frontend ? ['--front-end-root', frontend] : []),
      ...args
    ],
    {
      cwd: base,
      stdio: ['ignore', 'pipe', 'pipe'],
      env: {
        ...process.env,
        PYTHONUTF8: '1',
        ...(packages && {
          PYTHONPATH: [packages, process.env.PYTHONPATH]
            .filter(Boolean)
            .join(delimiter)
        }),
        // Python must write no __pycache__ folders into the user's own install.
        ...(!backend.startsWith(cacheRoot) && { PYTHONDONTWRITEBYTECODE: '1' })
      }
    }
  )

  let log = ''
  let running = true
  const record = (text: string): void => {
    log += text
    onOutput?.(text)
  }
  child.stdout.setEncoding('utf8').on('data', record)
  child.stderr.setEncoding('utf8').on('data', record)

  const kill = (): boolean => child.kill('SIGKILL')
  process.once('exit', kill)
  const ended = once(child, 'close')
    .catch((error: Error) => record(error.message))
    .finally(() => {
      running = false
      process.off('exit', kill)
    })
  const stop = async (): Promise<void> => {
    kill()
    await ended
  }

  const url = `http://${loopback}:${port}`
  const deadline = Date.now() + startupMilliseconds
  while (!(await answers(url))) {
    if (!running || Date.now() > deadline) {
      await stop()
      throw new Error(`ComfyUI did not start:\n${log.slice(-4000)}`)
    }
    await sleep(100)
  }
  return { url, base, log: () => log, ended, stop }
}

/**
 * ComfyUI's origin check looks up the host's name on every request, which for
 * the tests' made-up name adds a minute to a page load. This flag replaces it.
 */
export const testArgs = ['--enable-cors-header', 'http://comfy.test']
