/** The part of Types that loads after ComfyUI's first frame. */
import type { Views } from '@/host/extension/contribution'

import TypesTab from './TypesTab.vue'

export const views: Views = { panels: { 'backtrail-types': TypesTab } }
