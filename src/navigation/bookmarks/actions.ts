import { prompt, toast } from '@/host/ui/dialogs'
import { isModalOpen, isTyping } from '@/host/ui/page'
import { activeWorkflow } from '@/host/workflows/workflows'
import { t } from '@/ui/i18n'

import { toPlace } from '../destinations'
import { namesOf } from '../place'
import { useSubgraphNavigationStore } from '../subgraphNavigationStore'
import { isSameBookmark, withBookmark, withName } from './bookmarkFile'
import type { Bookmark } from './bookmarkFile'
import { ownerOf, useBookmarkStore } from './bookmarkStore'

async function askName(title: string, suggestion: string): Promise<string> {
  const message = t('navigation.bookmarks.askName')
  const name = await prompt({ title, message, defaultValue: suggestion })
  return name?.trim() ?? ''
}

export async function addBookmark(): Promise<void> {
  const bookmarks = useBookmarkStore()
  const workflow = activeWorkflow()
  const here = useSubgraphNavigationStore().currentPlace()
  if (!workflow || !here) return
  await bookmarks.refresh()

  // Accepting the suggestion must not move an earlier bookmark.
  const stem = namesOf(here).at(-1) ?? ''
  const taken = new Set(bookmarks.of(workflow).map(({ name }) => name))
  let suggestion = stem
  for (let n = 2; taken.has(suggestion); n++) suggestion = `${stem} ${n}`

  const name = await askName(t('navigation.bookmarks.add'), suggestion)
  if (!name) return
  const added = { name, place: here, draft: ownerOf(workflow).draft }
  await bookmarks.change((all) => withBookmark(all, added))
  const number = bookmarks.of(workflow).findIndex((it) => it.name === name) + 1
  toast('success', t('navigation.bookmarks.added', { number }), name)
}

export async function renameBookmark(bookmark: Bookmark): Promise<void> {
  const name = await askName(t('navigation.bookmarks.rename'), bookmark.name)
  if (!name) return
  await useBookmarkStore().change((all) => withName(all, bookmark, name))
}

export function removeBookmark(bookmark: Bookmark): Promise<void> {
  return useBookmarkStore().change((all) =>
    all.filter((other) => !isSameBookmark(other, bookmark))
  )
}

export async function goToBookmark(number: number): Promise<void> {
  if (isTyping() || isModalOpen()) return
  const bookmarks = useBookmarkStore()
  const workflow = activeWorkflow()
  // A known bookmark does not wait for the server.
  if (!bookmarks.of(workflow)[number - 1]) await bookmarks.refresh()
  const bookmark = bookmarks.of(workflow)[number - 1]
  if (!bookmark) {
    return toast('info', t('navigation.bookmarks.none', { number }))
  }
  await useSubgraphNavigationStore().jump(() => toPlace(bookmark.place))
}
