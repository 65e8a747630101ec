import { expect, type Page } from '@playwright/test'

import type { ComfyPage } from '../fixtures/ComfyPage.ts'

export const renderers = [
  { renderer: 'canvas nodes', settings: { 'Comfy.VueNodes.Enabled': false } },
  { renderer: 'DOM nodes', settings: { 'Comfy.VueNodes.Enabled': true } }
]

/** Moves around ComfyUI as a user does, and reads where that led. */
export class Navigator {
  readonly page: Page

  constructor(readonly comfy: ComfyPage) {
    this.page = comfy.page
  }

  /** The tab, the canvas, the host's breadcrumb, the hash and the title agree. */
  async expectAt(workflow: string, ...trail: string[]) {
    const read = () =>
      this.page.evaluate(() => {
        const { graph } = window.app.canvas
        const crumbs = document.querySelectorAll(
          '[data-testid^="subgraph-breadcrumb-item-"], a:not([data-testid]) > .p-breadcrumb-item-label'
        )
        // The host may show the place by itself while our move is still under
        // way, and that move would then undo the test's next key.
        const { entries, cursor, shown } = document
          .querySelector('body > .bt-root')
          .__vue_app__.config.globalProperties.$pinia._s.get(
            'subgraphNavigation'
          ).timeline
        return {
          hasArrived: shown?.key === entries[cursor]?.key,
          workflow:
            window.app.extensionManager.workflow.activeWorkflow.filename,
          graph: graph.isRootGraph ? undefined : graph.name,
          crumbs: [...crumbs].slice(1).map((crumb) => crumb.textContent.trim()),
          hashIsGraph: location.hash === `#${graph.id}`,
          title: document.title
        }
      })
    await expect.poll(read).toEqual({
      hasArrived: true,
      workflow,
      graph: trail.at(-1),
      crumbs: trail,
      hashIsGraph: true,
      title: expect.stringContaining([workflow, ...trail].join(' › '))
    })
  }

  async enter(...instances: number[]) {
    for (const id of instances) await this.comfy.canvas.enter(id)
  }

  /** The browser's own list, as its history menu shows it. */
  async history() {
    const session = await this.page.context().newCDPSession(this.page)
    const { entries, currentIndex } = await session.send(
      'Page.getNavigationHistory'
    )
    await session.detach()
    const titles = entries.map(({ title }) =>
      title.replace(/^\*| - ComfyUI$/g, '')
    )
    return { titles: titles.slice(1), index: currentIndex - 1 }
  }

  view() {
    return this.page.evaluate(() => {
      const { scale, offset } = window.app.canvas.ds
      return [scale, ...offset].map(
        (value) => Math.round(value * 100) / 100 + 0
      )
    })
  }

  /** Drags an empty part of the canvas, and gives the view that results. */
  async pan(x: number, y: number) {
    const before = await this.view()
    await this.page.mouse.move(640, 150)
    await this.page.mouse.down({ button: 'middle' })
    await this.page.mouse.move(640 + x, 150 + y, { steps: 2 })
    await this.page.mouse.up({ button: 'middle' })
    await expect.poll(() => this.view()).not.toEqual(before)
    return this.view()
  }

  async expectView(view: number[]) {
    await this.page.evaluate(() => new Promise(requestAnimationFrame))
    await expect.poll(() => this.view()).toEqual(view)
  }

  /** How far the middle of a node is from the middle of the window, in pixels. */
  offCentre(id: number) {
    return this.page.evaluate((id) => {
      const { graph, ds } = window.app.canvas
      const { pos, size } = graph.getNodeById(id)
      const [x, y] = [0, 1].map(
        (axis) => (pos[axis] + size[axis] / 2 + ds.offset[axis]) * ds.scale
      )
      return Math.hypot(x - innerWidth / 2, y - innerHeight / 2)
    }, id)
  }

  async expectOnNode(id: number) {
    await expect.poll(() => this.comfy.canvas.selectedIds()).toEqual([`${id}`])
    await expect.poll(() => this.offCentre(id)).toBeLessThan(100)
  }

  /** What navigation must never change. */
  work() {
    return this.page.evaluate(() => {
      const { isModified, changeTracker } =
        window.app.extensionManager.workflow.activeWorkflow
      const { nodes } = changeTracker.activeState
      return {
        isModified,
        undoSteps: changeTracker.undoQueue.length,
        nodes: nodes.map(({ id }) => String(id)).sort()
      }
    })
  }

  async deleteNode(id: number) {
    await this.comfy.canvas.clickTitle(id)
    await this.page.keyboard.press('Delete')
    await expect
      .poll(async () => (await this.work()).nodes)
      .not.toContain(`${id}`)
  }

  /** The preview of a hovered tab would take the next Escape. */
  async leaveTabs() {
    await this.page.mouse.move(640, 150)
    const previews = '[data-pc-name="popover"], .workflow-popover-fade'
    await expect(
      this.page.locator(previews).filter({ visible: true })
    ).toHaveCount(0)
  }

  async closeTab(name: string) {
    const tab = this.page
      .locator('.workflow-tabs')
      .getByText(name, { exact: true })
    // Shift spares the question about changes, which the host's layout can raise.
    await tab.click({ button: 'middle', modifiers: ['Shift'] })
    await expect(tab).toBeHidden()
    await this.leaveTabs()
  }

  /** Presses Back, and waits until the browser has been sent forward again. */
  async pressBackInVain() {
    const { index } = await this.history()
    await this.page.evaluate(async () => {
      const traversal = () =>
        new Promise((done) =>
          addEventListener('popstate', done, { once: true })
        )
      history.back()
      await traversal()
      await traversal()
    })
    expect((await this.history()).index).toBe(index)
  }

  /** What the action puts on the clipboard, read by pasting it. */
  async copied(action: () => Promise<void>) {
    await action()
    await this.expectMessage('Link copied')
    await this.search('')
    await this.page.keyboard.press('Control+v')
    const text = await this.popup.getByRole('combobox').inputValue()
    await this.page.keyboard.press('Escape')
    return text
  }

  /** Gives a function that tells which nodes the last frame drew a ring around. */
  async watchMarks() {
    const marked = await this.page.evaluateHandle(() => {
      const { canvas } = window.app
      const draw = canvas.onDrawForeground
      const ids: string[] = []
      canvas.onDrawForeground = (context, ...rest) => {
        ids.length = 0
        context.roundRect = (x, y, width, height, radius) => {
          const node = canvas.graph.getNodeOnPos(x + width / 2, y + height / 2)
          if (node && !ids.includes(`${node.id}`)) ids.push(`${node.id}`)
          Object.getPrototypeOf(context).roundRect.call(
            context,
            x,
            y,
            width,
            height,
            radius
          )
        }
        draw?.call(canvas, context, ...rest)
        delete context.roundRect
      }
      return ids
    })
    return () => marked.jsonValue()
  }

  get popup() {
    return this.page.getByRole('dialog', { name: 'Go to' })
  }

  async search(text: string) {
    await this.page.keyboard.press('Control+k')
    await expect(this.popup.getByRole('combobox')).toBeFocused()
    await this.page.keyboard.insertText(text)
  }

  async goTo(text: string) {
    await this.search(text)
    await this.page.keyboard.press('Enter')
    await expect(this.popup).toBeHidden()
  }

  /** Answers the host's question for a name. */
  async answer(text: string) {
    const field = this.page.getByRole('dialog').getByRole('textbox')
    await field.fill(text)
    await field.press('Enter')
    await expect(field).toBeHidden()
  }

  async expectMessage(text: string) {
    await expect(this.page.getByText(text).last()).toBeVisible()
  }
}
