import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

import {
  listUserFiles,
  readUserFile,
  writeUserFile
} from '@/host/server/userData'
import { attempt } from '@/host/ui/dialogs'
import {
  onWorkflowClosed,
  onWorkflowFirstSaved
} from '@/host/workflows/workflows'
import {
  onWorkflowRenamed,
  type WorkflowHandle
} from '@/host/workflows/workflows'
import { t } from '@/ui/i18n'
import { createSerial } from '@/util/serial'

import { BOOKMARK_FILE, BOOKMARK_FOLDER } from './bookmarkFile'
import { formatBookmarks, isOwnedBy, parseBookmarks } from './bookmarkFile'
import { withOwner, type Bookmark, type Owner } from './bookmarkFile'

const PATH = `${BOOKMARK_FOLDER}/${BOOKMARK_FILE}`

function draftOwner(path: string, rootId: string = ''): Owner {
  return { path, draft: rootId }
}

export function ownerOf({ path, isSaved, state }: WorkflowHandle): Owner {
  return isSaved ? { path } : draftOwner(path, state?.id)
}

async function download(): Promise<Bookmark[]> {
  const files = await listUserFiles(BOOKMARK_FOLDER)
  const exists = files.some(({ path }) => path === BOOKMARK_FILE)
  const bytes = exists ? await readUserFile(PATH) : undefined
  return bytes ? parseBookmarks(new TextDecoder().decode(bytes)) : []
}

/** All of the user's bookmarks. Nothing is fetched until they are needed. */
export const useBookmarkStore = defineStore('bookmarks', () => {
  const all = shallowRef<Bookmark[]>([])
  const inTurn = createSerial()

  /** Starts from the server's file, which another page may have changed. */
  function change(edit: (all: Bookmark[]) => Bookmark[]): Promise<void> {
    return inTurn(async () => {
      const stored = await download()
      const edited = edit(stored)
      const text = formatBookmarks(edited)
      if (text !== formatBookmarks(stored)) await writeUserFile(PATH, text)
      all.value = edited
    })
  }

  function refresh(): Promise<void> {
    return change((stored) => stored)
  }

  /** In the order of their keys. */
  function of(workflow: WorkflowHandle | undefined): Bookmark[] {
    const owner = workflow && ownerOf(workflow)
    return all.value.filter((bookmark) => owner && isOwnedBy(bookmark, owner))
  }

  function followWorkflows(): void {
    const follow = (edit: Parameters<typeof change>[0]): void =>
      void attempt(() => change(edit), t('navigation.bookmarks.notUpdated'))

    onWorkflowRenamed((workflow, oldPath) => {
      const owner = ownerOf(workflow)
      follow((stored) => withOwner(stored, { ...owner, path: oldPath }, owner))
    })
    onWorkflowFirstSaved(({ path, state }) =>
      follow((stored) =>
        withOwner(stored, draftOwner(path, state?.id), { path })
      )
    )
    onWorkflowClosed(({ path, isSaved }, state) => {
      const isGone = (bookmark: Bookmark): boolean =>
        !isSaved && isOwnedBy(bookmark, draftOwner(path, state?.id))
      if (all.value.some(isGone)) {
        follow((stored) => stored.filter((bookmark) => !isGone(bookmark)))
      }
    })
  }

  return { all, change, refresh, of, followWorkflows }
})
