import { inject, type InjectionKey } from 'vue'

import type { WorkflowHandle } from '@/host/workflows/workflows'

/** What the Types tab needs of the other features. */
export interface ConformancePorts {
  goToNode(target: {
    executionId: string
    workflow?: WorkflowHandle
  }): Promise<unknown>
  hasLastGoodRun(promptId: string): Promise<boolean>
  compareWithLastGoodRun(promptId: string, faultNodeId?: string): Promise<void>
}

export const portsKey: InjectionKey<ConformancePorts> = Symbol('conformance')

export function usePorts(): ConformancePorts {
  const ports = inject(portsKey)
  if (!ports) throw new Error('The Types tab was mounted without its ports.')
  return ports
}
