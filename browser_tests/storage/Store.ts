import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'

import { expect, type Page } from '@playwright/test'

import { nestedFile } from '../workflows/nested.ts'
import type { ComfyPage } from '../fixtures/ComfyPage.ts'
import type { ComfyServer } from '../fixtures/ComfyServer.ts'
import { ownStore } from '../fixtures/stores.ts'

export const nested = () => JSON.parse(readFileSync(nestedFile, 'utf8'))

/** Long enough that only the event under test can have stored an edit. */
export const longDelay = { 'Backtrail.History.Delay': 30 }

export function serverFiles(server: ComfyServer) {
  const folder = server.userPath('backtrail/history')
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith('.json.gz'))
    .map((name) => join(folder, name))
}

export function serverBytes(server: ComfyServer) {
  return serverFiles(server).reduce((sum, file) => sum + statSync(file).size, 0)
}

/** The history of one page, through `window.backtrail`. */
export class Store {
  readonly page: Page

  constructor(readonly comfy: ComfyPage) {
    this.page = comfy.page
  }

  /** Drawing without a GPU starves a second page, and these tests look at data. */
  async open(path?: string) {
    await this.comfy.open(path ? `?workflow=${path}` : '')
    if (path) await this.comfy.expectWorkflow(path)
    await this.page.evaluate(() => window.app.canvas.stopRendering())
    return this.active()
  }

  call(method: string, ...args: unknown[]) {
    return this.page.evaluate(
      ([method, args]) => window.backtrail.history[method](...args),
      [method, args]
    )
  }

  flush() {
    return this.call('flush')
  }

  /** With each summary as it is stored, rather than in words. */
  list(historyId?: string) {
    return this.act('list', historyId)
  }

  /** The state of the store behind the panels. */
  async state(name: string) {
    return (await ownStore(this.page, 'snapshot')).evaluate(
      (store, name) => JSON.parse(JSON.stringify(store[name] ?? null)),
      name
    )
  }

  async act(name: string, ...args: unknown[]) {
    return (await ownStore(this.page, 'snapshot')).evaluate(
      (store, [name, args]) => store[name](...args),
      [name, args]
    )
  }

  /** One action can be several jobs: a first save is a rename and then a save. */
  private async whenJobsAreShown() {
    const capture = await ownStore(this.page, 'backtrailCapture')
    await capture.evaluate((store) => store.idle())
    const storage = await ownStore(this.page, 'backtrailStorage')
    await storage.evaluate((store) => store.update())
  }

  /** The active workflow's history, once its load and all since have been recorded. */
  async active() {
    const find = async () => {
      const id = await this.state('activeHistoryId')
      const path = await this.comfy.activeWorkflow()
      return (await this.state('histories')).find(
        (history) => history.id === id && history.path === path
      )
    }
    await expect.poll(find).toBeDefined()
    await this.whenJobsAreShown()
    return find()
  }

  /** Ends when the page has looked for lost work, whether it found any or not. */
  async lookedForLosses() {
    const capture = await ownStore(this.page, 'backtrailCapture')
    await capture.evaluate((store) => store.whenChecked())
  }

  /** The width of the nested workflow's Empty Image in each version, newest first. */
  widths(historyId?: string) {
    return this.page.evaluate(async (historyId) => {
      const { list, read } = window.backtrail.history
      const widths = []
      for (const { id } of await list(historyId)) {
        const { nodes } = await read(id)
        const node = nodes.find(({ type }) => type === 'EmptyImage')
        widths.push(node?.widgets_values[0] ?? null)
      }
      return widths
    }, historyId)
  }

  typeWidth(width: number) {
    return this.comfy.canvas.setValue(1, 'width', width)
  }

  /** Changes the graph by script, as another extension would. */
  async edit(change: (graph, argument) => unknown, argument?: unknown) {
    await this.page.evaluate(
      ([source, argument]) => {
        const { rootGraph, extensionManager } = window.app
        new Function(`return ${source}`)()(rootGraph, argument)
        const tracker = extensionManager.workflow.activeWorkflow.changeTracker
        ;(tracker.captureCanvasState ?? tracker.checkState).call(tracker)
      },
      [String(change), argument]
    )
  }

  /** One edit and one version for each width. */
  async storeWidths(...widths: number[]) {
    for (const width of widths) {
      await this.edit((graph, width) => {
        graph.getNodeById(1).widgets[0].value = width
      }, width)
      await this.flush()
    }
  }

  /** Runs a command that asks for a name. */
  async commandWithName(id: string, name: string) {
    const done = this.comfy.command(id)
    await this.comfy.answer(name)
    await done
  }

  get notice() {
    return this.page.locator('.bt-storage-notice')
  }
}
