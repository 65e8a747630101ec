import type { InjectionKey } from 'vue'

/** What the comparison needs from navigation. */
export interface ComparePorts {
  goToNode(target: { executionId: string }): Promise<unknown>
}

export const comparePorts: InjectionKey<ComparePorts> = Symbol('comparePorts')
