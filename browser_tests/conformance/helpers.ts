import type { ComfyPage } from '../fixtures/ComfyPage.ts'

interface Step {
  type: string
  title?: string
  input?: string
  values?: unknown[]
}

/** A row of image nodes with ids from 1, each feeding the next. */
export function chain(...steps: Step[]) {
  return {
    version: 0.4,
    extra: { ds: { scale: 1, offset: [0, 0] } },
    last_node_id: steps.length,
    last_link_id: steps.length - 1,
    nodes: steps.map(({ type, title, input, values = [] }, at) => ({
      id: at + 1,
      type,
      title,
      pos: [420 + (at % 2) * 320, 160 + at * 130],
      size: [260, 90],
      flags: {},
      order: at,
      mode: 0,
      properties: {},
      inputs: input ? [{ name: input, type: 'IMAGE', link: at }] : [],
      outputs:
        at < steps.length - 1
          ? [{ name: 'IMAGE', type: 'IMAGE', links: [at + 1] }]
          : [],
      widgets_values: values
    })),
    links: steps
      .slice(1)
      .map((_, at) => [at + 1, at + 1, 0, at + 2, 0, 'IMAGE'])
  }
}

/** Brings a node into view, and says whether an error's mark shows to its left. */
export async function isMarked({ page }: ComfyPage, id: number) {
  const clip = await page.evaluate(async (id) => {
    const { canvas } = window.app
    const [left, top] = canvas.graph.getNodeById(id).pos
    const box = canvas.canvas.getBoundingClientRect()
    const [x, y] = [720, 380]
    canvas.ds.scale = 1
    canvas.ds.offset[0] = x - box.x - left
    canvas.ds.offset[1] = y - box.y - top
    canvas.draw(true, true)
    await new Promise(requestAnimationFrame)
    return { x: x - 40, y: y - 30, width: 32, height: 22 }
  }, id)
  return page.evaluate(
    async (bytes) => {
      const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]))
      const { width, height } = picture
      const context = new OffscreenCanvas(width, height).getContext('2d')!
      context.drawImage(picture, 0, 0)
      const { data } = context.getImageData(0, 0, width, height)
      return new Uint32Array(data.buffer).includes(0xff3131e0)
    },
    [...(await page.screenshot({ clip }))]
  )
}

/** After a failed run, each host shows an error of its own over the canvas. */
export async function dismissHostError({ page }: ComfyPage) {
  await page
    .locator('[data-testid="error-overlay"]')
    .getByRole('button', { name: /^(Close|Dismiss)$/ })
    .first()
    .click()
}
