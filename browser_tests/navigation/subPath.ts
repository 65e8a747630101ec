import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { connect, type AddressInfo } from 'node:net'

const PREFIX = '/comfy'

/** A reverse proxy that serves ComfyUI under /comfy/, at a plain http address. */
export async function serveUnderSubPath(target: string) {
  const { hostname: host, port } = new URL(target)
  const outside: string[] = []

  const proxy = createServer((incoming, outgoing) => {
    const { url = '', method, headers } = incoming
    if (!url.startsWith(`${PREFIX}/`)) {
      outside.push(url)
      return outgoing.writeHead(404).end()
    }
    const path = url.slice(PREFIX.length)
    const forwarded = request({ host, port, path, method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers))
    )
    incoming.pipe(forwarded.on('error', () => outgoing.destroy()))
  })
  proxy.on('upgrade', ({ url = '', headers }, socket) => {
    const upstream = connect(Number(port), host)
    const lines = Object.entries(headers).map(
      (pair) => `${pair.join(': ')}\r\n`
    )
    upstream.write(
      `GET ${url.slice(PREFIX.length)} HTTP/1.1\r\n${lines.join('')}\r\n`
    )
    socket.on('error', () => upstream.destroy()).pipe(upstream)
    upstream.on('error', () => socket.destroy()).pipe(socket)
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')

  return {
    url: `http://comfy.test:${(proxy.address() as AddressInfo).port}${PREFIX}`,
    /** The requests that lacked the prefix. */
    outside,
    close: () => proxy.close().closeAllConnections()
  }
}
