import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

import { readLiveGraph } from '@/host/canvas/liveGraph'
import { readSockets, type LiveSocket } from '@/host/canvas/liveSockets'
import { onRunQueued, type QueuedRun } from '@/host/runs/runs'
import { activeWorkflow } from '@/host/workflows/workflows'
import { t } from '@/ui/i18n'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import { mayAffectRun } from '@/workflow/change'
import { outputBehind } from '@/workflow/runs/sockets'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

import { useConformanceStore } from '../conformanceStore'
import type { ConformancePorts, PastRun } from '../ports'
import { fetchValues } from '../server'
import { descriptionOf, parseValues, type Description } from './runValues'

/** What went through some sockets, in the latest run that reached any of them. */
export interface SocketValues {
  /** One for each socket. */
  descriptions: (Description | undefined)[]
  time: number
  isLastRun: boolean
  /** What has changed in the graph since that run. */
  changed: 'nothing' | 'seeds' | 'graph'
}

type Ports = Pick<ConformancePorts, 'runsWithValues' | 'openInstances'>

function changedSince(ran: WorkflowWithWidgetNames): SocketValues['changed'] {
  const changes = diffWorkflows(ran, readLiveGraph()).filter(mayAffectRun)
  if (changes.length === 0) return 'nothing'
  return changes.every(({ seed }) => seed) ? 'seeds' : 'graph'
}

/** Looks up the values of the open graph's sockets, and holds the node whose list is showing. */
export const useSocketValuesStore = defineStore('socketValues', () => {
  const conformance = useConformanceStore()
  const node = shallowRef<ReturnType<typeof readSockets>>()
  let lastQueued: QueuedRun | undefined
  onRunQueued((run) => (lastQueued = run))

  /** Returns the run that was queued last. History lacks it while it runs, or when paused. */
  function unstoredRun(stored: PastRun[]): PastRun | undefined {
    if (!lastQueued?.workflow || lastQueued.tab !== activeWorkflow()) return
    const { promptId, workflow } = lastQueued
    const report = conformance.find(promptId)
    if (!report || report.failure?.kind === 'died') return
    if (stored.some((it) => it.promptId === promptId)) return
    return {
      promptId,
      time: report.started,
      isLast: true,
      readValues: () => fetchValues(promptId),
      readWorkflow: async () => ({ ...readLiveGraph(), workflow })
    }
  }

  async function lookUp(
    ports: Ports,
    sockets: LiveSocket[]
  ): Promise<SocketValues | undefined> {
    const tab = activeWorkflow()
    const instances = await ports.openInstances()
    const stored = await ports.runsWithValues()
    const runs = [unstoredRun(stored) ?? [], stored].flat()
    for (const run of runs) {
      const values = parseValues(await run.readValues())
      if (!values) continue
      const ran = await run.readWorkflow()
      if (tab !== activeWorkflow()) break
      const descriptions = sockets.map((socket) =>
        descriptionOf(
          values,
          outputBehind(ran.workflow, values.links, { ...socket, instances })
        )
      )
      if (descriptions.some(Boolean)) {
        const isLastRun = run === runs[0] && run.isLast
        const changed = changedSince(ran)
        return { descriptions, time: run.time, isLastRun, changed }
      }
    }
    return undefined
  }

  function showNode(nodeId: string | undefined): void {
    node.value = nodeId === undefined ? undefined : readSockets(nodeId)
    if (!node.value) throw new Error(t('values.selectNode'))
  }

  return { node, lookUp, showNode }
})
