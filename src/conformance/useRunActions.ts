import { displayTitle } from '@/host/canvas/nodeTitles'
import { queueRun } from '@/host/runs/runs'
import { frontendVersion } from '@/host/server/client'
import { attempt, toast } from '@/host/ui/dialogs'
import {
  switchToWorkflow,
  type WorkflowHandle
} from '@/host/workflows/workflows'
import { copyText } from '@/ui/clipboard'
import { t } from '@/ui/i18n'
import { resolveExecutionId } from '@/workflow/graph/instances'

import { bugReport } from './bugReport'
import { useConformanceStore } from './conformanceStore'
import { usePorts } from './ports'
import type { Finding, Mode } from './report'
import { useRunTabsStore } from './runTabsStore'
import { modeSetting } from './settings'

interface NodeLabel {
  title: string
  /** The names of the subgraphs around the node, the outermost first. */
  trail: string[]
}

interface RunActions {
  labelOf(nodeId: string, nodeType: string | undefined): NodeLabel
  goTo(nodeId: string): Promise<void>
  convertAndRun(mode: Mode): Promise<void>
  copyBugReport(finding: Finding): Promise<void>
}

/** Returns the actions on the shown run. They act on the workflow that it came from. */
export function useRunActions(): RunActions {
  const store = useConformanceStore()
  const runTabs = useRunTabsStore()
  const ports = usePorts()

  function tab(): WorkflowHandle | undefined {
    return store.report && runTabs.tabOf(store.report.prompt_id)
  }

  async function inTab(
    action: (workflow: WorkflowHandle) => Promise<unknown>
  ): Promise<void> {
    const workflow = tab()
    if (workflow) await attempt(() => action(workflow))
    else toast('warn', t('types.workflowGone'), t('types.workflowGoneHint'))
  }

  return {
    labelOf(nodeId, nodeType) {
      const state = tab()?.state
      const placed = state && resolveExecutionId(state, nodeId)
      if (!placed || placed.node.type !== (nodeType ?? placed.node.type)) {
        return { title: displayTitle(nodeType ?? nodeId), trail: [] }
      }
      return {
        title: displayTitle(placed.node.title ?? placed.node.type),
        trail: placed.trail.map((it) => it.instance.title ?? it.subgraph.name)
      }
    },

    goTo: (executionId) =>
      inTab((workflow) => ports.goToNode({ executionId, workflow })),

    convertAndRun: (mode) =>
      inTab(async (workflow) => {
        // Mode `all` already converts images.
        if (store.mode !== 'all') await modeSetting.set(mode)
        await switchToWorkflow(workflow)
        await queueRun()
      }),

    copyBugReport: (finding) =>
      attempt(async () => {
        if (!store.status) throw new Error(t('types.failed'))
        const frontend = frontendVersion()
        await copyText(
          bugReport(finding, { ...store.status.versions, frontend })
        )
        toast('success', t('types.copied'))
      })
  }
}
