import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'

import { expect, test } from '../fixtures'
import type { ComfyPage } from '../fixtures/ComfyPage'
import { HistoryTab } from '../fixtures/HistoryTab'

export function writeFile(path: string, content: string | Uint8Array) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
  return path
}

export function scratchFile(name: string, content: string | Uint8Array) {
  return writeFile(test.info().outputPath(name), content)
}

/** The ways in and out of the History tab. */
export class FilesPage {
  constructor(readonly comfy: ComfyPage) {}

  get page() {
    return this.comfy.page
  }

  async menu(item: string) {
    await (await HistoryTab.open(this.comfy)).menu(item)
  }

  async pick(item: string, ...paths: string[]) {
    const chooser = this.page.waitForEvent('filechooser')
    await this.menu(item)
    await (await chooser).setFiles(paths)
  }

  /** A drag from outside the browser, which Playwright's mouse cannot make. */
  async drop(source: string | URL) {
    const box = (await (await this.comfy.sidebar('history')).boundingBox())!
    const session = await this.page.context().newCDPSession(this.page)
    const data =
      source instanceof URL
        ? { items: [{ mimeType: 'text/uri-list', data: source.href }] }
        : { items: [], files: [source] }
    const drag = (type: 'dragEnter' | 'dragOver' | 'drop', top: number) =>
      session.send('Input.dispatchDragEvent', {
        type,
        x: box.x + box.width / 2,
        y: box.y + top,
        data: { ...data, dragOperationsMask: 1 }
      })
    // A move onto another element fires `dragenter` there, and no `dragover`.
    await drag('dragEnter', box.height - 10)
    await drag('dragOver', box.height / 4)
    await expect(this.page.getByText('Drop an image, a workflow')).toBeVisible()
    await drag('drop', box.height / 2)
    await session.detach()
  }

  choose(name: string) {
    return this.page
      .getByRole('dialog')
      .getByText(name, { exact: true })
      .click()
  }

  async download(start: () => Promise<unknown>) {
    const [download] = await Promise.all([
      this.page.waitForEvent('download'),
      start()
    ])
    const name = download.suggestedFilename()
    return { name, bytes: readFileSync(await download.path()) }
  }

  expectToast(text: string | RegExp) {
    return expect(this.page.getByText(text).last()).toBeVisible()
  }

  /** Each history's versions, newest first, with their workflows. */
  histories() {
    return this.page.evaluate(async () => {
      const { history } = window.backtrail
      await history.flush()
      const byName = {}
      for (const { id, name } of await history.workflows()) {
        byName[name] ??= []
        for (const version of await history.list(id)) {
          byName[name].push({
            ...version,
            workflow: await history.read(version.id)
          })
        }
      }
      return byName
    })
  }
}
