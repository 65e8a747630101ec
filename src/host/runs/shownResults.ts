/**
 * Observes what a node changes in itself when it gets a run's output. Nothing
 * else runs meanwhile, so those changes cannot be the user's.
 */
import type { GraphId } from '@/workflow/graph/walk'
import type { ShownResult } from '@/workflow/types'
import { asRecord } from '@/workflow/values'

import { findLiveNode, nodeText } from '../canvas/liveGraph'
import type { LiveNode } from '../canvas/liveGraph'
import { guarded } from '../guarded'
import { comfyApi } from '../internals'
import { waitForLateChanges } from '../workflows/lateChanges'
import { wrap } from '../wrap'

interface ResultListener {
  /** A node is about to get an output, and may write over what the user has typed. */
  showing(): void
  shown(result: ShownResult): void
}

function findByExecutionId(id: string): [GraphId, LiveNode | undefined] {
  let graphId: GraphId = null
  let node: LiveNode | undefined
  for (const nodeId of id.split(':')) {
    if (node) graphId = node.type
    node = findLiveNode(graphId, nodeId)
    if (!node) break
  }
  return [graphId, node]
}

export function watchResults({ showing, shown }: ResultListener): void {
  /** Returns a function that reports what the node has changed since its last call. */
  function watchNode(output: unknown): (() => void) | undefined {
    const { display_node: shownAs, node: id } = asRecord(output)
    const [graphId, node] = findByExecutionId(String(shownAs || id))
    if (!node) return undefined
    const place = { graphId, nodeId: node.id }
    shown(place)
    if (!node.onExecuted) return undefined
    showing()
    let text = nodeText(node)
    return guarded(() => {
      const before = text
      text = nodeText(node)
      if (text === before) return
      const change = { before: JSON.parse(before), after: JSON.parse(text) }
      shown({ ...place, change })
    })
  }

  wrap<[string, unknown?], boolean>(
    comfyApi(),
    'dispatchCustomEvent',
    (next, ...event) => {
      if (event[0] !== 'executed') return next(...event)
      let report: (() => void) | undefined
      guarded(() => (report = watchNode(event[1])))()
      const result = next(...event)
      if (report) {
        report()
        // Some nodes finish a frame later.
        void waitForLateChanges().then((isQuiet) => isQuiet && report?.())
      }
      return result
    }
  )
}
