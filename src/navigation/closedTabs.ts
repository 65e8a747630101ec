import { confirm } from '@/host/ui/dialogs'
import type { WorkflowHandle } from '@/host/workflows/workflows'
import { formatTime } from '@/ui/format'
import { t } from '@/ui/i18n'

export type LastVersionOf = (
  workflow: WorkflowHandle
) => Promise<{ time: number; open(): Promise<WorkflowHandle> } | undefined>

export interface ClosedTabs {
  /** Returns a path for the tab's entries that no later "Unsaved Workflow" can have. */
  add(workflow: WorkflowHandle): string
  /** Offers the tab's last version, and returns the new tab if it is accepted. */
  offer(path: string): Promise<WorkflowHandle | 'declined' | undefined>
}

/** Remembers the never-saved tabs that were closed while this page was open. */
export function trackClosedTabs(lastVersionOf: LastVersionOf): ClosedTabs {
  const tabs = new Map<string, WorkflowHandle>()
  return {
    add(workflow) {
      const path = `../closed/${Date.now()}-${workflow.id}/${workflow.name}.json`
      tabs.set(path, workflow)
      return path
    },
    async offer(path) {
      const workflow = tabs.get(path)
      const version = workflow && (await lastVersionOf(workflow))
      if (!version) return undefined
      const isAccepted = await confirm({
        title: t('navigation.reopen.title'),
        message: t('navigation.reopen.message', {
          name: workflow.name,
          time: formatTime(version.time)
        })
      })
      return isAccepted ? version.open() : 'declined'
    }
  }
}
