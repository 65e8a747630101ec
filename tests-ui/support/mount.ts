import { createTestingPinia, type TestingOptions } from '@pinia/testing'
import { mount, type ComponentMountingOptions } from '@vue/test-utils'
import { onTestFinished, vi } from 'vitest'

import { installPrimeVue } from '@/ui/primeVue'

/**
 * Mounts a component in the page with a fresh Pinia, until the test ends.
 * Actions run and are spies; pass `pinia: { stubActions: true }` to stub them.
 * The test file must start with `// @vitest-environment happy-dom`.
 */
export function mountInPage<Component>(
  component: Component,
  {
    pinia,
    ...options
  }: ComponentMountingOptions<Component> & { pinia?: TestingOptions } = {}
) {
  const wrapper = mount(component, {
    attachTo: document.body,
    ...options,
    global: {
      ...options.global,
      plugins: [
        installPrimeVue,
        createTestingPinia({ createSpy: vi.fn, stubActions: false, ...pinia })
      ],
      stubs: { transition: false, ...options.global?.stubs }
    }
  })
  onTestFinished(() => {
    if (wrapper.exists()) wrapper.unmount()
  })
  return wrapper
}
