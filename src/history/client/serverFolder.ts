import { ServerError } from '@/host/server/server'
import {
  deleteUserFile,
  listUserFiles,
  readUserFile,
  writeUserFile
} from '@/host/server/userData'
import type { Bytes } from '@/workflow/files/bytes'

import { refusalError } from '../worker/sync/serverRequests'
import type { Remote } from '../worker/sync/serverRequests'

const FOLDER = 'backtrail/history'

/** A request that never ends would hold up every later sync. */
const TIMEOUT = 60_000

function inTime<Result>(request: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('No answer')), TIMEOUT)
    const fail = (error: unknown): void =>
      reject(error instanceof ServerError ? refusalError(error.status) : error)
    void request.then(resolve, fail).finally(() => clearTimeout(timer))
  })
}

/** It lists first, since asking for a missing file puts an error in the console. */
async function readWorkflow(path: string): Promise<Bytes | undefined> {
  const files = await listUserFiles('workflows')
  const exists = files.some((file) => file.path === path)
  return exists ? readUserFile(`workflows/${path}`) : undefined
}

/** The worker asks the page, because only the host knows the user and the base path. */
export const serverFolder: Remote = {
  list: async () =>
    (await inTime(listUserFiles(FOLDER))).map(({ path, size }) => ({
      name: path,
      size
    })),
  read: (name) => inTime(readUserFile(`${FOLDER}/${name}`)),
  write: (name, bytes) => inTime(writeUserFile(`${FOLDER}/${name}`, bytes)),
  remove: (name) => inTime(deleteUserFile(`${FOLDER}/${name}`)),
  readWorkflow: (path) => inTime(readWorkflow(path))
}
