import type { Contribution } from '@/host/extension/contribution'
import { definePart, forward } from '@/host/extension/parts'
import { t } from '@/ui/i18n'

import { useConformanceStore } from './conformanceStore'
import { portsKey, type ConformancePorts } from './ports'
import { fetchValues } from './server'
import {
  convertSetting,
  hoverSetting,
  modeSetting,
  mutedSetting
} from './settings'

const part = definePart(() => import('./views'))
const showValues = forward(part, (it) => it.showValues)

export function createConformance(ports: ConformancePorts): Contribution {
  const store = useConformanceStore()
  return {
    settings: [modeSetting, hoverSetting, mutedSetting, convertSetting],
    commands: [{ id: 'Backtrail.Types.ShowValues', run: () => showValues() }],
    sidebarTabs: [
      {
        id: 'backtrail-types',
        icon: 'pi pi-verified',
        title: () => t('types.title'),
        count: () => store.count
      }
    ],
    nodeMenu: ({ id }) => [
      { label: t('values.menuItem'), run: () => showValues(id) }
    ],
    install: (app) => app.provide(portsKey, ports),
    loadViews: part,
    start: store.start
  }
}

/** Counts the findings of a run that has ended, even while the page was away. */
export async function countFindings(promptId: string): Promise<number> {
  const store = useConformanceStore()
  await store.refreshIfUnfinished(promptId)
  return store.countFindings(promptId)
}

/** Returns what went through the wires of a run that has ended, for History to keep. */
export async function valuesOfRun(
  promptId: string
): Promise<string | undefined> {
  const store = useConformanceStore()
  await store.refreshIfUnfinished(promptId)
  const report = store.find(promptId)
  return report && report.mode !== 'off' ? fetchValues(promptId) : undefined
}

/**
 * Returns the pack that raised in a failed run, and the packs and Python packages
 * in its traceback, innermost first, for History to keep.
 */
export async function codeOfFailure(
  promptId: string
): Promise<{ raisedIn?: string; touched: string[] } | undefined> {
  const store = useConformanceStore()
  await store.refreshIfUnfinished(promptId)
  const failure = store.find(promptId)?.failure
  if (!failure) return undefined
  const owners = failure.frames.flatMap((it) => it.pack ?? it.package ?? [])
  return {
    raisedIn: failure.raised_in?.pack,
    touched: [...new Set(owners.reverse())]
  }
}
