import { shallowRef, watch } from 'vue'
import type { Ref } from 'vue'

import { errorMessage } from '@/ui/log'
import { coalesce } from '@/util/coalesce'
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
 * Reads a version, and how it differs from the one before. One read runs at a
 * time and the next takes the latest position, so that dragging the slider
 * builds no backlog.
 */
export function usePreview(
  versionId: Id,
  previousId: Id,
  read: (versionId: string) => Promise<WorkflowWithWidgetNames>
): Readonly<Ref<Preview>> {
  const preview = shallowRef<Preview>({ status: 'loading' })

  async function previewOf(id: string, previous?: string): Promise<Preview> {
    try {
      const [named, before] = await Promise.all([
        read(id),
        // If the previous version is damaged, this one is shown without marks.
        previous ? read(previous).catch(() => undefined) : undefined
      ])
      const since = before && { before, changes: diffWorkflows(before, named) }
      return { status: 'ready', named, since }
    } catch (error) {
      return { status: 'failed', reason: errorMessage(error) }
    }
  }

  const update = coalesce(async () => {
    preview.value = versionId.value
      ? await previewOf(versionId.value, previousId.value)
      : { status: 'loading' }
  })

  watch([versionId, previousId], update, { immediate: true })
  return preview
}
