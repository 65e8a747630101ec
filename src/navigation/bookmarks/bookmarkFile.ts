import * as v from 'valibot'

import { t } from '@/ui/i18n'

import { placeSchema } from '../place'

export const BOOKMARK_FOLDER = 'backtrail/navigation'
export const BOOKMARK_FILE = 'bookmarks.json'
const FORMAT = 1

const bookmarkSchema = v.object({
  name: v.string(),
  place: placeSchema,
  /**
   * The root graph's id, while the workflow has never been saved: each browser
   * has an "Unsaved Workflow" of its own.
   */
  draft: v.optional(v.string())
})

export type Bookmark = v.InferOutput<typeof bookmarkSchema>

/** Which workflow a bookmark belongs to. */
export interface Owner {
  path: string
  draft?: string
}

export function isOwnedBy({ place, draft }: Bookmark, owner: Owner): boolean {
  return place.workflow === owner.path && draft === owner.draft
}

/** A name is used once in a workflow; using it again moves that bookmark. */
export function isSameBookmark(a: Bookmark, b: Bookmark): boolean {
  const owner = { path: b.place.workflow, draft: b.draft }
  return a.name === b.name && isOwnedBy(a, owner)
}

export function withBookmark(all: Bookmark[], added: Bookmark): Bookmark[] {
  const index = all.findIndex((other) => isSameBookmark(other, added))
  return index < 0 ? [...all, added] : all.with(index, added)
}

export function withName(
  all: Bookmark[],
  bookmark: Bookmark,
  name: string
): Bookmark[] {
  if (name === bookmark.name) return all
  if (all.some((other) => isSameBookmark(other, { ...bookmark, name }))) {
    throw new Error(t('navigation.bookmarks.nameTaken', { name }))
  }
  return all.map((other) =>
    isSameBookmark(other, bookmark) ? { ...other, name } : other
  )
}

/** Where both have a bookmark of one name, the workflow that moves keeps its own. */
export function withOwner(all: Bookmark[], from: Owner, to: Owner): Bookmark[] {
  return all
    .filter((bookmark) => isOwnedBy(bookmark, from))
    .map(({ name, place }) => ({
      name,
      place: { ...place, workflow: to.path },
      draft: to.draft
    }))
    .reduce(
      withBookmark,
      all.filter((bookmark) => !isOwnedBy(bookmark, from))
    )
}

export function formatBookmarks(bookmarks: Bookmark[]): string {
  return JSON.stringify({ format: FORMAT, bookmarks }, null, 2)
}

/** Throws for a file that it cannot read in full, so that it is not overwritten. */
export function parseBookmarks(text: string): Bookmark[] {
  const file = `${BOOKMARK_FOLDER}/${BOOKMARK_FILE}`
  const header = v.safeParse(
    v.pipe(v.string(), v.parseJson(), v.looseObject({ format: v.number() })),
    text
  )
  if (header.success && header.output.format > FORMAT) {
    throw new Error(t('navigation.bookmarks.newer', { file }))
  }
  const bookmarks = header.success ? header.output.bookmarks : undefined
  const list = v.safeParse(v.array(bookmarkSchema), bookmarks)
  if (!list.success)
    throw new Error(t('navigation.bookmarks.damaged', { file }))
  return list.output
}
