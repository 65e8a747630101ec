import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'

import { expect, type Page } from '@playwright/test'

import { demoFile } from '../../scripts/hosts/demo.ts'
import type { ComfyPage } from '../fixtures/ComfyPage.ts'
import type { ComfyServer } from '../fixtures/ComfyServer.ts'

export const demo = () => JSON.parse(readFileSync(demoFile, 'utf8'))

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
  state(name: string) {
    return this.page.evaluate((name) => {
      const { $pinia } =
        document.querySelector('body > .bt-root').__vue_app__.config
          .globalProperties
      return JSON.parse(JSON.stringify($pinia._s.get('snapshot')[name] ?? null))
    }, name)
  }

  act(name: string, ...args: unknown[]) {
    return this.page.evaluate(
      ([name, args]) => {
        const { __vue_app__: app } = document.querySelector('body > .bt-root')
        const store = app.config.globalProperties.$pinia._s.get('snapshot')
        return store[name](...args)
      },
      [name, args]
    )
  }

  /** The active workflow's history, once its load has been recorded. */
  async active() {
    const find = async () => {
      const id = await this.state('activeHistoryId')
      const path = await this.comfy.activeWorkflow()
      return (await this.state('histories')).find(
        (history) => history.id === id && history.path === path
      )
    }
    await expect.poll(find).toBeDefined()
    return find()
  }

  /** The width of the demo's Empty Image in each version, newest first. */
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

  /** Answers the host's question for a name. */
  async answer(text: string) {
    const field = this.page.getByRole('dialog').getByRole('textbox')
    await field.fill(text)
    await field.press('Enter')
    await expect(field).toBeHidden()
  }

  /** Runs a command that asks for a name. */
  async commandWithName(id: string, name: string) {
    const done = this.comfy.command(id)
    await this.answer(name)
    await done
  }

  get notice() {
    return this.page.locator('.bt-storage-notice')
  }
}
