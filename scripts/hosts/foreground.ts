import type { Install } from './install.ts'
import { startServer, type Server, type ServerOptions } from './server.ts'

export function parsePort(text: string): number {
  const port = Number(text)
  if (Number.isInteger(port) && port >= 0 && port < 65_536) return port
  throw new Error(`--port takes a number up to 65535, not "${text}".`)
}

/** Shows ComfyUI's log until Ctrl+C, which ends it too. */
export async function serveInForeground(
  install: Install,
  options: ServerOptions,
  onReady: (server: Server) => void
): Promise<void> {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    // Leaving this way runs the exit listener that stops the server.
    process.on(signal, () => process.exit(0))
  }
  const server = await startServer(install, {
    ...options,
    onOutput: (text) => process.stdout.write(text)
  })
  onReady(server)
  await server.ended
  throw new Error('ComfyUI stopped.')
}
