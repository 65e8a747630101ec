/** The part of type conformance that loads after ComfyUI's first frame. */
import { selectedNodeId } from '@/host/canvas/liveSockets'
import type { Views } from '@/host/extension/contribution'

import FailureNotice from './failure/FailureNotice.vue'
import TypesTab from './TypesTab.vue'
import NodeValuesDialog from './values/NodeValuesDialog.vue'
import SocketTooltip from './values/SocketTooltip.vue'
import { useSocketValuesStore } from './values/socketValuesStore'

export const views: Views = {
  panels: { 'backtrail-types': TypesTab },
  overlays: [SocketTooltip, NodeValuesDialog],
  notices: [FailureNotice]
}

/** Lists what went through the sockets of a node in the open graph. */
export function showValues(nodeId = selectedNodeId()): void {
  useSocketValuesStore().showNode(nodeId)
}
