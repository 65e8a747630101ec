import { importBackup } from '@/history/views/files/importBackup'
import { createJob } from '@/history/views/files/job'
import { digest } from '@/history/worker/format/codec'
import { openZip } from '@/workflow/files/zip'

/** Keeps exactly what it is handed, which is what these tests look at. */
export function memoryStore() {
  const records = new Map()
  const items = new Map()
  const itemsOf = (id) =>
    [...items.values()].filter(({ historyId }) => historyId === id).reverse()
  return {
    records,
    items,
    tabSets: [],
    async saveTabSet(set) {
      this.tabSets.push(set)
    },
    async importVersions(target, versions) {
      const historyId = target.id ?? target.path
      records.set(historyId, { ...target, id: historyId })
      const result = { historyId, added: 0, skipped: 0, versionIds: new Map() }
      for await (const version of versions) {
        result[items.has(version.key) ? 'skipped' : 'added']++
        items.set(version.key, { ...version, historyId })
        result.versionIds.set(version.key, version.key)
      }
      return result
    },
    list: async (id) =>
      itemsOf(id).map((item) => ({
        ...item,
        id: item.key,
        hasThumbnail: Boolean(item.thumbnail)
      })),
    listRuns: async (id) =>
      itemsOf(id).flatMap(({ key, runs = [] }) =>
        runs
          .map((run) => ({
            ...run,
            versionId: key,
            hasThumbnail: Boolean(run.thumbnail),
            attachments:
              run.attachments &&
              Object.fromEntries(
                Object.entries(run.attachments).map(([name, text]) => [
                  name,
                  [digest(text, 16), text.length]
                ])
              )
          }))
          .reverse()
      ),
    readNamed: async (id) => ({
      workflow: items.get(id).workflow,
      widgetNames: items.get(id).widgetNames
    }),
    runAttachment: async ({ versionId, promptId }, name) =>
      items.get(versionId).runs.find((it) => it.promptId === promptId)
        .attachments[name],
    thumbnail: async (owner) => owner.thumbnail
  }
}

export async function restoreInto(
  store,
  zip: Blob | Uint8Array,
  job = createJob()
) {
  return importBackup(store, await openZip(new Blob([zip])), job)
}
