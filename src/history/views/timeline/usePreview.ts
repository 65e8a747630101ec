import { shallowRef, watch } from 'vue'
import type { Ref } from 'vue'

import { errorMessage } from '@/ui/log'
import type { Change } from '@/workflow/change'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

export type Preview =
  | { status: 'loading' }
  | { status: 'failed'; reason: string }
  | {
      status: 'ready'
      named: WorkflowWithWidgetNames
      since?: { before: WorkflowWithWidgetNames; changes: Change[] }
    }

type Id = Readonly<Ref<string | undefined>>

/**
 * A version, and how it differs from the one before. One read runs at a time
 * and the next takes the latest position, so that scrubbing builds no backlog.
 */
export function usePreview(
  versionId: Id,
  previousId: Id,
  read: (versionId: string) => Promise<WorkflowWithWidgetNames>
): Readonly<Ref<Preview>> {
  const preview = shallowRef<Preview>({ status: 'loading' })
  let isReading = false
  let isStale = false

  async function previewOf(id: string, previous?: string): Promise<Preview> {
    try {
      const [named, before] = await Promise.all([
        read(id),
        // A damaged neighbour costs only the marks.
        previous ? read(previous).catch(() => undefined) : undefined
      ])
      const since = before && { before, changes: diffWorkflows(before, named) }
      return { status: 'ready', named, since }
    } catch (error) {
      return { status: 'failed', reason: errorMessage(error) }
    }
  }

  async function update(): Promise<void> {
    isStale = true
    if (isReading) return
    isReading = true
    while (isStale) {
      isStale = false
      preview.value = versionId.value
        ? await previewOf(versionId.value, previousId.value)
        : { status: 'loading' }
    }
    isReading = false
  }

  watch([versionId, previousId], update, { immediate: true })
  return preview
}
