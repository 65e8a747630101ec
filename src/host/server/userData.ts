/**
 * Files in the user folder of the page's own install. Any other server that
 * answers at the address refuses these requests. Paths must not hold `%`, which
 * ComfyUI decodes twice.
 */
import { t } from '@/ui/i18n'

import { checkInstall, requirePageInstall } from './install'
import {
  expectOk,
  fetchServer,
  ServerError,
  serverUrl,
  userHeaders
} from './server'

const OTHER_INSTALL = 412

export interface UserFile {
  /** Relative to the folder that was listed, with forward slashes. */
  path: string
  size: number
}

async function userDataRoute(): Promise<string> {
  const { id } = await requirePageInstall()
  return `/backtrail/installs/${id}/userdata`
}

function listQuery(dir: string): string {
  return `?${new URLSearchParams({ dir, recurse: 'true', full_info: 'true' })}`
}

/** Returns what a worker needs to list, read and write a folder by itself. */
export async function userFolderAddress(folder: string): Promise<{
  listUrl: string
  filePrefix: string
  headers: Record<string, string>
}> {
  const url = serverUrl(await userDataRoute())
  return {
    listUrl: url + listQuery(folder),
    filePrefix: `${url}/${encodeURIComponent(`${folder}/`)}`,
    headers: userHeaders()
  }
}

async function request(rest: string, options?: RequestInit): Promise<Response> {
  const response = await fetchServer((await userDataRoute()) + rest, options)
  if (response.status !== OTHER_INSTALL) return response
  await checkInstall()
  throw new ServerError(t('common.otherInstall'), OTHER_INSTALL)
}

function requestFile(path: string, options?: RequestInit): Promise<Response> {
  return request(`/${encodeURIComponent(path)}`, options)
}

/** Lists every file below a folder. The folder need not exist. */
export async function listUserFiles(folder: string): Promise<UserFile[]> {
  const response = await request(listQuery(folder))
  return expectOk(response, folder).json() as Promise<UserFile[]>
}

/**
 * Returns a file's bytes, or undefined if it is missing. If a missing file is
 * the usual case, list the folder first.
 */
export async function readUserFile(
  path: string
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const response = await requestFile(path)
  if (response.status === 404) return undefined
  return new Uint8Array(await expectOk(response, path).arrayBuffer())
}

/** Writes a file. The server replaces it atomically, so a reader never sees half of it. */
export async function writeUserFile(
  path: string,
  body: BodyInit
): Promise<void> {
  expectOk(await requestFile(path, { method: 'POST', body }), path)
}

export async function deleteUserFile(path: string): Promise<void> {
  const response = await requestFile(path, { method: 'DELETE' })
  if (response.status !== 404) expectOk(response, path)
}
