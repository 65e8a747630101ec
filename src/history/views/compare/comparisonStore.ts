import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import type { Version } from '@/history/types'
import { newestFirst } from '@/history/worker/format/clocks'
import { attempt } from '@/host/ui/dialogs'
import { errorMessage } from '@/ui/log'

import { applyToCanvas } from './applyToCanvas'
import { takenWith } from './choice'
import { compare } from './comparison'
import type { Comparison, ComparisonRequest } from './comparison'
import { readSides } from './readSides'

type State =
  | { status: 'loading' }
  | { status: 'failed'; reason: string }
  | { status: 'ready'; comparison: Comparison }

export const useComparisonStore = defineStore('comparison', () => {
  const snapshots = useSnapshotStore()
  /** What is being compared. It is undefined while the dialog is closed. */
  const request = shallowRef<ComparisonRequest>()
  const state = shallowRef<State>({ status: 'loading' })
  /** The ids of the changes that were made on the canvas and are still listed. */
  const doneIds = shallowRef<ReadonlySet<string>>(new Set())
  /**
   * The result of the last action. The dialog shows it, since a toast would
   * cover its buttons.
   */
  const outcome = shallowRef('')
  const isApplying = shallowRef(false)

  const showsCanvas = computed(() =>
    [request.value?.before.kind, request.value?.after.kind].includes('canvas')
  )
  /**
   * Whether the changes may be made on the canvas. They have the node ids of
   * `after`, and those of a file or another workflow would hit unrelated nodes.
   */
  const concernsCanvas = computed(() => {
    const after = request.value?.after
    return (
      showsCanvas.value ||
      (after?.kind === 'version' &&
        after.version.historyId === snapshots.activeHistoryId)
    )
  })

  async function load(): Promise<void> {
    const wanted = request.value
    if (!wanted) return
    let next: State
    try {
      const [before, after] = await readSides(wanted)
      next = { status: 'ready', comparison: compare(wanted, before, after) }
    } catch (error) {
      next = { status: 'failed', reason: errorMessage(error) }
    }
    if (request.value === wanted) state.value = next
  }

  function reset(next: ComparisonRequest | undefined): void {
    request.value = next
    state.value = { status: 'loading' }
    doneIds.value = new Set()
    outcome.value = ''
  }

  function open(next: ComparisonRequest): Promise<void> {
    reset({ ...next })
    return load()
  }

  function close(): void {
    reset(undefined)
  }

  /** Reverts or applies the changes, with all that goes with them. */
  async function carryOut(ids: Iterable<string>): Promise<void> {
    if (state.value.status !== 'ready' || isApplying.value) return
    const steps = takenWith(ids, state.value.comparison.steps)
    const asked = request.value
    isApplying.value = true
    outcome.value = ''
    try {
      const isDone = await applyToCanvas(
        steps,
        (text) => (outcome.value = text)
      )
      if (showsCanvas.value) await load()
      else if (isDone && request.value === asked) {
        doneIds.value = new Set([
          ...doneIds.value,
          ...steps.map(({ id }) => id)
        ])
      }
    } finally {
      isApplying.value = false
    }
  }

  /** Compares again after the canvas has changed behind the dialog, as by an undo. */
  async function followCanvas(): Promise<void> {
    if (showsCanvas.value && !isApplying.value) await load()
  }

  return {
    request,
    state,
    doneIds,
    outcome,
    isApplying,
    concernsCanvas,
    open,
    close,
    carryOut,
    followCanvas
  }
})

export function compareWithCanvas(version: Version): Promise<void> {
  return attempt(() =>
    useComparisonStore().open({
      before: { kind: 'version', version },
      after: { kind: 'canvas' }
    })
  )
}

export function compareVersions(a: Version, b: Version): Promise<void> {
  const [before, after] = newestFirst(a, b) > 0 ? [a, b] : [b, a]
  return attempt(() =>
    useComparisonStore().open({
      before: { kind: 'version', version: before },
      after: { kind: 'version', version: after }
    })
  )
}
