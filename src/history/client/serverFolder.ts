import {
  deleteUserFile,
  listUserFiles,
  readUserFile,
  writeUserFile
} from '@/host/userData'

import type { Remote } from '../storage/shelfSync'

const FOLDER = 'backtrail/history'

/** A request that never ends would hold up every later sync. */
const TIMEOUT = 60_000

function inTime<Result>(request: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('No answer')), TIMEOUT)
    void request.then(resolve, reject).finally(() => clearTimeout(timer))
  })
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
  remove: (name) => inTime(deleteUserFile(`${FOLDER}/${name}`))
}
