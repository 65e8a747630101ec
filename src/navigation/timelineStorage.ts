import * as v from 'valibot'

import { entrySchema, type Timeline } from './timeline'

const storedSchema = v.object({
  entries: v.array(entrySchema),
  cursor: v.pipe(v.number(), v.integer())
})

/**
 * Places are kept in sessionStorage, which lives as long as the browser tab's
 * history. `history.state` would not do: only the current entry's can be
 * written, so neither a rename nor the view left by Back could be recorded.
 * Without storage each entry still has its address, so failures are silent.
 */
export function timelineStorage(
  name: string,
  storage: () => Storage = () => sessionStorage
): { load(): Timeline; save(timeline: Timeline): void } {
  return {
    load() {
      try {
        return v.parse(storedSchema, JSON.parse(storage().getItem(name) ?? ''))
      } catch {
        return { entries: [], cursor: -1 }
      }
    },
    save({ entries, cursor }) {
      try {
        storage().setItem(name, JSON.stringify({ entries, cursor }))
      } catch {
        // Full or forbidden.
      }
    }
  }
}
