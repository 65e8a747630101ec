/**
 * A ComfyUI of tabs, one canvas and a queue, in the terms of `src/host`. Each
 * tab holds the harness's `graph`, which its `cfg` tells apart. `user` acts on it.
 */
import { markRaw, shallowRef } from 'vue'

import { graph } from '../worker/harness'

const { widgetNames } = graph()
const clone = structuredClone

export const host = {
  install: '',
  tabs: [],
  active: undefined,
  canvas: undefined,
  /** Values by widget name that a pack forces on the sampler. */
  forced: {},
  /** How often a restore or a revert has loaded a graph. */
  replacements: 0,
  sidebarTab: '',
  queue: new Set<string>(),
  finishedRuns: new Map<string, object>()
}

let listeners = {}

export function resetHost(install: string) {
  Object.assign(host, { install, tabs: [], forced: {}, replacements: 0 })
  host.active = host.canvas = otherInstall.value = undefined
  host.sidebarTab = ''
  host.queue.clear()
  host.finishedRuns.clear()
  listeners = {}
}

const on = (event: string) => (listener) => {
  ;(listeners[event] ??= new Set()).add(listener)
  return () => listeners[event].delete(listener)
}

export function emit(event: string, ...args) {
  listeners[event]?.forEach((listener) => listener(...args))
}

const nodeOnCanvas = (id) => host.canvas.nodes.find((it) => it.id === +id)

function applyForced() {
  for (const [name, value] of Object.entries(host.forced)) {
    nodeOnCanvas(1).widgets_values[widgetNames[1].indexOf(name)] = value
  }
}

function reportEdit({ isUndo = false } = {}) {
  const tab = host.active
  Object.assign(tab, { state: clone(host.canvas), isModified: true, isUndo })
  emit('edited', tab, tab.state)
  emit('graphChanged')
}

function addTab(name: string, state: object, more = {}) {
  const tab = markRaw({
    id: host.tabs.length + 1,
    name,
    path: `${name}.json`,
    state,
    file: JSON.stringify(state),
    isSaved: true,
    hasFile: true,
    isModified: false,
    ...more
  })
  host.tabs.push(tab)
  return tab
}

function show(tab) {
  if (tab === host.active) return tab
  emit('interrupted')
  host.active = tab
  host.canvas = clone(tab.state ?? JSON.parse(tab.file))
  applyForced()
  Object.assign(tab, { isOpen: true, state: clone(host.canvas) })
  emit('loaded', tab, tab.state, { text: JSON.stringify(tab.state) })
  return tab
}

export const user = {
  /** Opens a saved file. */
  open: (name: string, cfg = 7, more = {}) =>
    show(addTab(name, graph(cfg, { id: name }).workflow, more)),

  switchTo: show,

  setCfg(cfg: number) {
    nodeOnCanvas(1).widgets_values[1] = cfg
    reportEdit()
  },

  /** Edits the prompt and does not click, so the host's own state lacks it. */
  type(text: string) {
    nodeOnCanvas(2).widgets_values[0] = text
    emit('typed', host.active)
  },

  /** A press that is not the first since the load. */
  press(where: 'aside' | 'canvas') {
    emit('pressed', host.active, { isFirst: false, isAside: where === 'aside' })
  },

  undo: () => reportEdit({ isUndo: true }),

  save() {
    const tab = host.active
    Object.assign(tab, { file: JSON.stringify(tab.state), isModified: false })
    emit('saved', tab, tab.state)
  },

  /** Closes a tab without saving it. */
  close(tab) {
    Object.assign(tab, { isOpen: false, isModified: false, state: null })
    if (tab === host.active) host.active = undefined
    emit('closed', tab)
  },

  queue(promptId: string, more = {}) {
    const tab = host.active
    const prompt = { 1: { inputs: { seed: 41 } } }
    if (!('refusal' in more)) host.queue.add(promptId)
    emit('sent', prompt)
    emit('refusal' in more ? 'refused' : 'queued', {
      promptId,
      tab,
      workflow: tab.state,
      prompt,
      ...more
    })
  }
}

/** Changes the sampler's width, as the user or a pack may. */
export function resize(width: number, { isReported = true } = {}) {
  nodeOnCanvas(1).size[0] = width
  if (isReported) reportEdit()
}

export const cfgOnCanvas = () => nodeOnCanvas(1).widgets_values[1]

// Tabs and files.
export const activeWorkflow = () => host.active
export const openWorkflows = () => host.tabs.filter((it) => it.isOpen)
export const savedWorkflows = () => host.tabs.filter((it) => it.isSaved)
export const findSavedWorkflow = async (path: string) =>
  savedWorkflows().find((it) => it.path === path)
export const workflowPathsOnServer = async () =>
  savedWorkflows().flatMap(({ file, path }) => (file ? [path] : []))
export const switchToWorkflow = async (tab) => void show(tab)
export const stateOfTab = async (tab) => tab.state ?? JSON.parse(tab.file)
export const defaultWorkflows = () => ({ name: 'Unsaved', workflows: [] })
export const textInFile = (tab) => tab.file
export const graphIdInFile = (tab) => tab.file && JSON.parse(tab.file).id
export const onWorkflowCreated = on('created')
export const onWorkflowRenamed = on('renamed')
export const onWorkflowSaved = on('saved')
export const onWorkflowClosed = on('closed')
export const onWorkflowDeleted = on('deleted')

export async function openInNewTab(state: object, name: string) {
  const unsaved = { isSaved: false, hasFile: false, file: undefined }
  const tab = addTab(`${name} (${host.tabs.length + 1})`, state, unsaved)
  emit('created', tab, { kind: 'new' })
  return show(tab)
}

// The canvas.
export const readLiveGraph = () => clone({ workflow: host.canvas, widgetNames })
export const liveGraphText = () => JSON.stringify(readLiveGraph())
export const liveWidgetNames = () => widgetNames
export const displayTitle = (title: string) => title
export const isSameTitle = () => false
export const isUndoing = () => false
export const wasUndone = (tab) => tab.isUndo
export const waitForLateChanges = async () => false
export const onGraphChanged = on('graphChanged')

export function watchEdits(listener) {
  for (const event in listener) on(event)(listener[event])
}

export const readWidgets = (_graph, id) =>
  widgetNames[id].map((name, index) => ({
    name,
    value: nodeOnCanvas(id).widgets_values[index],
    isStored: true,
    isSent: true,
    accepts: () => true,
    readDefault: () => undefined
  }))

export function setWidgetValue({ node, name }, value) {
  nodeOnCanvas(node).widgets_values[widgetNames[node].indexOf(name)] = value
  applyForced()
  return true
}

export function editGraph(edit: () => void) {
  const before = JSON.stringify(host.canvas)
  edit()
  const hasChanged = JSON.stringify(host.canvas) !== before
  if (hasChanged) reportEdit()
  return hasChanged
}

export async function replaceGraph(workflow: object) {
  host.replacements++
  host.canvas = { ...clone(workflow), id: host.canvas.id }
  applyForced()
  reportEdit()
}

// Runs.
export const onRunQueued = on('queued')
export const onPromptSent = on('sent')
export const onRunRefused = on('refused')
export const onNodeOutput = on('output')
export const onRunEnded = on('ended')
export const onQueueEmpty = on('queueEmpty')
export const fetchQueuedRunIds = async () => new Set(host.queue)
export const fetchFinishedRun = async (id: string) => host.finishedRuns.get(id)
export const fetchAcceptedPrompt = async () => 'null'
export const outputFiles = () => []

// The server and the page.
export const otherInstall = shallowRef<string>()
export const pageInstall = async () =>
  host.install ? { id: host.install, aliases: [] } : undefined
export const checkInstall = async () => {}
export const serverTime = () => undefined
export const whenHostHasStarted = async () => {}
export const whenTabsRestored = async () => {}
export const showSidebarTab = (id: string) => (host.sidebarTab = id)
