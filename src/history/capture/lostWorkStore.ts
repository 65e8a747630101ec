import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

import type { WorkflowHandle } from '@/host/workflows/workflows'
import type { Loss } from '@/workflow/losses/findLosses'

import type { Version } from '../types'

/** Work that ComfyUI no longer has and History does. */
export type LostWork = {
  /** The workflow's name. */
  name: string
  /** The version that has the work. */
  version: Version
} & (
  | { kind: 'load'; tab: WorkflowHandle; losses: Loss[] }
  | { kind: 'olderTab'; tab: WorkflowHandle }
  /** `baseline` is the version from before the unsaved edits. */
  | { kind: 'noTab'; tab?: undefined; baseline?: Version }
)

/** What the notice about lost work lists. */
export const useLostWorkStore = defineStore('backtrailLostWork', () => {
  const items = shallowRef<LostWork[]>([])

  function withdraw(isObsolete: (item: LostWork) => boolean): void {
    items.value = items.value.filter((item) => !isObsolete(item))
  }

  function add(item: LostWork): void {
    withdraw(({ version }) => version.id === item.version.id)
    items.value = [...items.value, item]
  }

  return { items, add, withdraw }
})
