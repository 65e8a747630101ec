import { ServerError } from '@/host/server/server'
import {
  deleteUserFile,
  listUserFiles,
  readUserFile,
  userFolderAddress,
  writeUserFile
} from '@/host/server/userData'
import type { Bytes } from '@/workflow/files/bytes'

import { refusalError, TIMEOUT } from '../worker/sync/serverRequests'
import type { FolderAddress, Remote } from '../worker/sync/serverRequests'

const FOLDER = 'backtrail/history'

function withTimeout<Result>(request: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('No answer')), TIMEOUT)
    const fail = (error: unknown): void =>
      reject(error instanceof ServerError ? refusalError(error.status) : error)
    void request.then(resolve, fail).finally(() => clearTimeout(timer))
  })
}

/**
 * Reads a saved workflow. It lists the folder first, because a 404 would show in
 * the console.
 */
async function readWorkflow(path: string): Promise<Bytes | undefined> {
  const files = await listUserFiles('workflows')
  const exists = files.some((file) => file.path === path)
  return exists ? readUserFile(`workflows/${path}`) : undefined
}

/** Returns undefined if the server has not said which install it is. */
export function serverFolderAddress(): Promise<FolderAddress | undefined> {
  return userFolderAddress(FOLDER).catch(() => undefined)
}

/** History's folder on the server, through the host, for when the worker's own requests fail. */
export const serverFolder: Remote = {
  list: async () =>
    (await withTimeout(listUserFiles(FOLDER))).map(({ path, size }) => ({
      name: path,
      size
    })),
  read: (name) => withTimeout(readUserFile(`${FOLDER}/${name}`)),
  write: (name, bytes) =>
    withTimeout(writeUserFile(`${FOLDER}/${name}`, bytes)),
  remove: (name) => withTimeout(deleteUserFile(`${FOLDER}/${name}`)),
  readWorkflow: (path) => withTimeout(readWorkflow(path))
}
