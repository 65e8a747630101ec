import { expectOk, fetchServer } from './server'

/** Paths are under the user's folder on the server. It decodes `%` twice: avoid it. */
export interface UserFile {
  /** Relative to the folder that was listed, with forward slashes. */
  path: string
  size: number
}

const foldersSeen = new Set<string>()

function routeOf(path: string): string {
  return `/userdata/${encodeURIComponent(path)}`
}

async function list(folder: string): Promise<UserFile[]> {
  const query = new URLSearchParams({
    dir: folder,
    recurse: 'true',
    full_info: 'true'
  })
  const response = await fetchServer(`/userdata?${query}`)
  if (response.status === 404) return []
  return expectOk(response, folder).json() as Promise<UserFile[]>
}

/**
 * Every file below a folder. One that may not exist yet is looked for from the
 * top, because asking for it would put a 404 in the browser's console.
 */
export async function listUserFiles(folder: string): Promise<UserFile[]> {
  if (foldersSeen.has(folder)) return list(folder)
  const files = (await list('.'))
    .filter(({ path }) => path.startsWith(`${folder}/`))
    .map(({ path, size }) => ({ path: path.slice(folder.length + 1), size }))
  if (files.length > 0) foldersSeen.add(folder)
  return files
}

/** Gives undefined for a missing file. List first where that is the usual case. */
export async function readUserFile(
  path: string
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const response = await fetchServer(routeOf(path))
  if (response.status === 404) return undefined
  return new Uint8Array(await expectOk(response, path).arrayBuffer())
}

/** The server replaces the file in one step, so a reader never sees half of it. */
export async function writeUserFile(
  path: string,
  body: BodyInit
): Promise<void> {
  expectOk(await fetchServer(routeOf(path), { method: 'POST', body }), path)
}

export async function deleteUserFile(path: string): Promise<void> {
  const response = await fetchServer(routeOf(path), { method: 'DELETE' })
  if (response.status !== 404) expectOk(response, path)
}
