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
import type { NodeRule } from './nodeRules'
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
  /** Converts one rule's values for the node type that takes them, in any mode. */
  convertForAndRun(rule: NodeRule): Promise<void>
  /** Copies a report on a finding, or without one on the run's failure. */
  copyBugReport(finding?: Finding): Promise<void>
}

/** Names a node of a run. Its type stands in if the workflow no longer has such a node. */
export function labelIn(
  promptId: string,
  nodeId: string,
  nodeType: string | undefined
): NodeLabel {
  const state = useRunTabsStore().tabOf(promptId)?.state
  const placed = state && resolveExecutionId(state, nodeId)
  if (!placed || placed.node.type !== (nodeType ?? placed.node.type)) {
    return { title: displayTitle(nodeType ?? nodeId), trail: [] }
  }
  return {
    title: displayTitle(placed.node.title ?? placed.node.type),
    trail: placed.trail.map((it) => it.instance.title ?? it.subgraph.name)
  }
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

  function runAfter(change: () => Promise<void>): Promise<void> {
    return inTab(async (workflow) => {
      await change()
      await switchToWorkflow(workflow)
      await queueRun()
    })
  }

  return {
    labelOf: (nodeId, nodeType) =>
      labelIn(store.report?.prompt_id ?? '', nodeId, nodeType),

    goTo: (executionId) =>
      inTab((workflow) => ports.goToNode({ executionId, workflow })),

    convertAndRun: (mode) =>
      runAfter(async () => {
        // Mode `all` already converts images.
        if (store.mode !== 'all') await modeSetting.set(mode)
      }),

    convertForAndRun: (rule) =>
      runAfter(async () => {
        await store.setConverted(rule, true)
        if (store.mode === 'off') await modeSetting.set('report')
      }),

    copyBugReport: (finding) =>
      attempt(async () => {
        const { status, report } = store
        if (!status || !report) throw new Error(t('types.failed'))
        const versions = { ...status.versions, frontend: frontendVersion() }
        const { prompt_id: promptId, failure } = report
        const changes = await ports.changesSinceGoodRun(
          promptId,
          finding?.node_id
        )
        await copyText(bugReport({ finding, failure, changes }, versions))
        toast('success', t('types.copied'))
      })
  }
}
