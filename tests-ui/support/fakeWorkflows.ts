/**
 * Stands in for `@/host/workflows`, with functions to do what a user does to tabs:
 * `vi.mock('@/host/workflows/workflows', () => import('../support/fakeWorkflows'))`.
 */
import { beforeEach } from 'vitest'

let all = []
let active
let listeners = {}

beforeEach(() => {
  all = []
  active = undefined
  dropListeners()
})

/** As a reload does. */
export function dropListeners() {
  listeners = {}
}

const on = (event: string) => (listener) =>
  (listeners[event] ??= []).push(listener)
const emit = (event: string, ...args) =>
  listeners[event]?.forEach((listener) => listener(...args))

export const onActiveWorkflowChanged = on('activated')
export const onWorkflowRenamed = on('renamed')
export const onWorkflowFirstSaved = on('saved')
export const onWorkflowClosed = on('closed')
export const onGraphChanged = on('graphChanged')

export const activeWorkflow = () => active
export const openWorkflows = () => all.filter((it) => it.isOpen)
export const savedWorkflows = () => all.filter((it) => it.isSaved)
export const findSavedWorkflow = async (path: string) =>
  savedWorkflows().find((it) => it.path === path)

export async function switchToWorkflow(tab) {
  await tab.whenLoaded
  tab.isOpen = true
  active = tab
  emit('activated', tab)
}

/** Adds a saved workflow in an open tab. The first one is active. */
export function addTab(name: string, state: object, more = {}) {
  const path = `${name}.json`
  const id = all.length + 1
  const tab = { id, name, path, state, isSaved: true, isOpen: true, ...more }
  all.push(tab)
  active ??= tab
  return tab
}

export function renameTab(tab, name: string) {
  const oldPath = tab.path
  emit('renamed', Object.assign(tab, { name, path: `${name}.json` }), oldPath)
}

export function saveTab(tab) {
  emit('saved', Object.assign(tab, { isSaved: true }))
}

export function closeTab(tab) {
  emit('closed', Object.assign(tab, { isOpen: false }), tab.state)
}
