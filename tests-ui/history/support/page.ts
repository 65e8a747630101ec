/** History's real stores on the fake host and the real engine. Import `mockHost` first. */
import { DOMWrapper, mount } from '@vue/test-utils'
import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { onTestFinished, vi } from 'vitest'

import { useCaptureStore } from '@/history/capture/captureStore'
import { useStorageStore } from '@/history/client/storageStore'
import { preloadRestoring } from '@/history/restore'
import { historySettings } from '@/history/settings'
import { useSnapshotStore } from '@/history/snapshotStore'
import { newId } from '@/history/worker/format/ids'
import { installPrimeVue } from '@/ui/primeVue'

import { installFakeApp } from '../../support/fakeApp'
import { Client, Folder, graph } from '../worker/harness'
import { resetHost, user } from './fakeHost'
import { worker } from './fakeWorker'

const QUIET_TURNS = 5

/** Ends when the worker has answered all that is not held, and the page has drawn it. */
export async function settled() {
  for (let quiet = 0; quiet < QUIET_TURNS; quiet++) {
    await new Promise(setImmediate)
    if (worker.client.busy > 0) quiet = 0
  }
}

/** Listeners on the window would outlive the test, and act for its stores. */
function removeListenersAfterTest() {
  for (const target of [globalThis, document]) {
    const spy = vi.spyOn(target, 'addEventListener')
    onTestFinished(() => {
      for (const call of spy.mock.calls) target.removeEventListener(...call)
      spy.mockRestore()
    })
  }
}

/** An edit waits 30 seconds, so only the event under test can have stored it. */
export async function openPage({
  browser = newId(),
  folder = new Folder()
} = {}) {
  const app = installFakeApp(...Object.values(historySettings))
  await historySettings.delay.set(30)
  resetHost(folder.id)
  Object.assign(worker, { browser, folder })
  removeListenersAfterTest()
  const pinia = createPinia()
  setActivePinia(pinia)
  const capture = useCaptureStore()
  const storage = useStorageStore()
  capture.start()
  storage.start()
  const snapshots = useSnapshotStore()
  onTestFinished(async () => {
    vi.useRealTimers()
    await capture.storePending()
    await settled()
    worker.client.stop()
    disposePinia(pinia)
  })
  preloadRestoring()
  await vi.dynamicImportSettled()
  await settled()

  return {
    ...app,
    capture,
    storage,
    snapshots,
    folder,
    worker: worker.client,

    /** Opens a saved file, and makes one version for each cfg. Gives its tab. */
    async open(name: string, first = 7, ...later: number[]) {
      const tab = user.open(name, first)
      for (const cfg of later) {
        user.setCfg(cfg)
        await capture.storePending()
      }
      await settled()
      return tab
    },

    /** A history's versions as `cause cfg`, newest first. */
    async stored(historyId?: string) {
      await settled()
      const describe = async ({ id, cause }) =>
        `${cause} ${(await snapshots.read(id)).nodes[0].widgets_values[1]}`
      return Promise.all((await snapshots.list(historyId)).map(describe))
    },

    async mount(component, props = {}) {
      const wrapper = mount(component, {
        props,
        attachTo: document.body,
        global: {
          plugins: [installPrimeVue, pinia],
          stubs: { transition: false }
        }
      })
      onTestFinished(() => {
        if (wrapper.exists()) wrapper.unmount()
      })
      await settled()
      return wrapper
    }
  }
}

/** Opens a new install in a browser that has another's history of A, with cfg 1 and 2. */
export async function openPageAfterOtherInstall() {
  const other = await new Client().start()
  other.openTab({ graphId: 'A', fileGraphId: 'A' })
  for (const cfg of [1, 2]) await other.capture(graph(cfg, { id: 'A' }))
  const page = await openPage({ browser: other.browser })
  await page.snapshots.refresh()
  return { ...page, other }
}

/** The button or menu item with this name, anywhere in the page. */
export function button(name: string) {
  const found = new DOMWrapper(document.body)
    .findAll('button, .bt-menu-link')
    .find((it) => (it.attributes('aria-label') ?? it.text()) === name)
  if (!found) throw new Error(`There is no button "${name}".`)
  return found
}

export async function click(...names: string[]) {
  for (const name of names) {
    await button(name).trigger('click')
    await settled()
  }
}

export const textsOf = (wrapper, selector: string) =>
  wrapper.findAll(selector).map((it) => it.text())
