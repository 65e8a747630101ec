import { inject, type InjectionKey } from 'vue'

import type { WorkflowHandle } from '@/host/workflows/workflows'
import type { RunChanges } from '@/ui/changes'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

/** A run, with the JSON text of what went through its wires. */
export interface PastRun {
  promptId: string
  time: number
  /** False if a later run has ended, even one without values. */
  isLast: boolean
  readValues(): Promise<string | undefined>
  readWorkflow(): Promise<WorkflowWithWidgetNames>
}

/** What the Diagnose tab needs of the other features. */
export interface ConformancePorts {
  goToNode(target: {
    executionId: string
    workflow?: WorkflowHandle
  }): Promise<unknown>
  /** Returns the ids of the instances through which the open graph was entered. */
  openInstances(): Promise<string[]>
  /** Returns the active workflow's runs that have values, newest first. */
  runsWithValues(): Promise<PastRun[]>
  valuesToCompare(
    promptId: string
  ): Promise<{ good?: string; bad?: string } | undefined>
  /** Returns undefined if the run has no better one before it. */
  changesSinceGoodRun(
    promptId: string,
    faultNodeId?: string
  ): Promise<RunChanges | undefined>
  compareWithLastGoodRun(promptId: string, faultNodeId?: string): Promise<void>
}

export const portsKey: InjectionKey<ConformancePorts> = Symbol('conformance')

export function usePorts(): ConformancePorts {
  const ports = inject(portsKey)
  if (!ports) throw new Error('The Diagnose tab was mounted without its ports.')
  return ports
}
