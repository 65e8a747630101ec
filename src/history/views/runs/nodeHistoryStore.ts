import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import type { NodeValues } from '@/history/types'
import { readLiveGraph } from '@/host/canvas/liveGraph'
import type { MenuNode } from '@/host/extension/contribution'
import { t } from '@/ui/i18n'
import { errorMessage } from '@/ui/log'
import { valueChange } from '@/workflow/change'
import {
  allGraphs,
  definitionsOf,
  findNode,
  nodeTitle
} from '@/workflow/graph/walk'
import { widgetValuesOf } from '@/workflow/graph/widgets'
import type { WidgetValue } from '@/workflow/graph/widgets'
import type { JsonValue } from '@/workflow/types'

import { applyToCanvas } from '../compare/applyToCanvas'

interface LiveNode extends MenuNode {
  type: string
  title: string
  values: WidgetValue[]
}

type Past =
  | { state: 'loading' }
  | { state: 'failed'; reason: string }
  | { state: 'ready'; stored: NodeValues[] }

function readLiveNode({ id, graph }: MenuNode): LiveNode {
  const named = readLiveGraph()
  const holder = allGraphs(named.workflow).find((it) => it.graphId === graph)
  const node = holder && findNode(holder.graph, id)
  if (!node) throw new Error(t('runs.nodeGone'))
  const title = nodeTitle(node, definitionsOf(named.workflow))
  const values = widgetValuesOf(named, graph, node)
  return { id, graph, type: node.type, title, values }
}

/** The node whose history is showing, and its stored values. */
export const useNodeHistoryStore = defineStore('backtrail-node-history', () => {
  const snapshots = useSnapshotStore()
  const node = shallowRef<LiveNode>()
  const past = shallowRef<Past>({ state: 'loading' })

  async function load({ graph, id, type }: LiveNode): Promise<Past> {
    const historyId = snapshots.activeHistoryId
    try {
      const stored = historyId
        ? await snapshots.nodeValues(historyId, graph, id, type)
        : []
      return { state: 'ready', stored }
    } catch (error) {
      return { state: 'failed', reason: errorMessage(error) }
    }
  }

  async function open(target: MenuNode): Promise<void> {
    const opened = (node.value = readLiveNode(target))
    past.value = { state: 'loading' }
    const loaded = await load(opened)
    if (node.value === opened) past.value = loaded
  }

  function close(): void {
    node.value = undefined
    past.value = { state: 'loading' }
  }

  async function restore(field: string, value: JsonValue): Promise<void> {
    const shown = node.value
    if (!shown || snapshots.isRestoring) return
    const live = readLiveNode(shown)
    const { id, graph, type: nodeType, title, values } = live
    const before = values.find(({ name }) => name === field)?.value ?? null
    await applyToCanvas([
      valueChange({
        graph,
        node: id,
        nodeType,
        title,
        field,
        before,
        after: value
      })
    ])
    // The value that was replaced is a past one now.
    const loaded = await load(live)
    if (node.value?.id !== shown.id || node.value.graph !== shown.graph) return
    node.value = readLiveNode(live)
    past.value = loaded
  }

  watch(() => snapshots.activeHistoryId, close)

  return { node, past, open, close, restore }
})
