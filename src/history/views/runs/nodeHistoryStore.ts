import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import type { NodeValues } from '@/history/types'
import { readLiveGraph } from '@/host/canvas/liveGraph'
import type { MenuNode } from '@/host/extension/contribution'
import { t } from '@/ui/i18n'
import { errorMessage } from '@/ui/log'
import { nodeTitle } from '@/workflow/graph/walk'
import { labelledValues } from '@/workflow/graph/widgets'
import type { WidgetValue } from '@/workflow/graph/widgets'
import { modelAsMade } from '@/workflow/packs/asMade'
import type { JsonValue } from '@/workflow/types'
import { sameValue } from '@/workflow/values'

import { applyToCanvas } from '../compare/applyToCanvas'
import { changesToPart, partsIn, toWidgetValues } from './nodeParts'

interface ShownNode extends MenuNode {
  type: string
  title: string
  values: WidgetValue[]
}

type Past =
  | { state: 'loading' }
  | { state: 'failed'; reason: string }
  | { state: 'ready'; stored: NodeValues[] }

function readNode({ id, graph }: MenuNode): ShownNode {
  const { graphs, definitions } = modelAsMade(readLiveGraph())
  const node = graphs.get(graph)?.nodes.get(String(id))
  if (!node) throw new Error(t('runs.nodeGone'))
  const { json, widgetNames } = node
  const title = nodeTitle(json, definitions)
  const values = labelledValues(json, widgetNames)
  return { id, graph, type: json.type, title, values }
}

/** The node whose history is showing, and its stored values. */
export const useNodeHistoryStore = defineStore('backtrail-node-history', () => {
  const snapshots = useSnapshotStore()
  const node = shallowRef<ShownNode>()
  const past = shallowRef<Past>({ state: 'loading' })

  async function load({ graph, id, type }: ShownNode): Promise<Past> {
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
    const opened = (node.value = readNode(target))
    past.value = { state: 'loading' }
    const loaded = await load(opened)
    if (node.value === opened) past.value = loaded
  }

  function close(): void {
    node.value = undefined
    past.value = { state: 'loading' }
  }

  /** Makes one part as it was in the newest version in which it had this value. */
  async function restore(part: string, value: JsonValue): Promise<void> {
    const shown = node.value
    if (!shown || past.value.state !== 'ready' || snapshots.isRestoring) return
    const live = readNode(shown)
    const { id, graph, type: nodeType, title, values } = live
    const source = past.value.stored
      .map((version) => toWidgetValues(version.values))
      .find((then) => sameValue(partsIn(values, then).get(part), value))
    if (!source) throw new Error(t('runs.partGone', { part }))
    const place = { graph, path: [], node: id, nodeType, title }
    await applyToCanvas(changesToPart(place, values, source, part))
    // The value that was replaced is a past one now.
    const loaded = await load(live)
    if (node.value?.id !== shown.id || node.value.graph !== shown.graph) return
    node.value = readNode(live)
    past.value = loaded
  }

  watch(() => snapshots.activeHistoryId, close)

  return { node, past, open, close, restore }
})
