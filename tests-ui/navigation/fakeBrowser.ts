import { onTestFinished, vi } from 'vitest'

/** Gives the page a Back and Forward list, which happy-dom does not traverse. */
export function installFakeBrowser(address: string) {
  const real = History.prototype.replaceState.bind(history)
  const entries = [{ state: null, url: `/${address}` }]
  let index = 0
  let hasLeft = false
  const show = () => real(entries[index]!.state, '', entries[index]!.url)
  const popState = () =>
    dispatchEvent(
      Object.assign(new Event('popstate'), { state: entries[index]!.state })
    )
  const push = (state, url) => {
    entries.splice(++index, Infinity, { state, url })
    show()
  }

  const listening = vi.spyOn(globalThis, 'addEventListener')
  const unload = () => {
    for (const [type, listener] of listening.mock.calls) {
      removeEventListener(type, listener)
    }
  }
  vi.spyOn(history, 'pushState').mockImplementation((state, _, url) =>
    push(state, url)
  )
  vi.spyOn(history, 'replaceState').mockImplementation((state, _, url) => {
    entries[index] = { state, url: url ?? entries[index]!.url }
    show()
  })
  vi.spyOn(history, 'go').mockImplementation((steps) =>
    setTimeout(() => {
      hasLeft ||= index + steps < 0
      if (!entries[index + steps]) return
      index += steps
      show()
      popState()
    })
  )
  onTestFinished(() => {
    unload()
    vi.restoreAllMocks()
    sessionStorage.clear()
  })
  show()

  return {
    position: () => ({ index, length: entries.length }),
    hasLeft: () => hasLeft,
    unload,
    editHash(hash: string) {
      push(null, `/${location.search}#${hash}`)
      popState()
    }
  }
}
