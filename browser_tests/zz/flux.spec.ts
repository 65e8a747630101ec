import { writeFileSync } from 'node:fs'
import { readTemplate } from '../../scripts/hosts/templates.ts'
import { test } from '../fixtures'
test('flux @hosts', async ({ comfy, page }) => {
  page.on(
    'console',
    (m) => m.type() === 'warning' && console.log(m.text().slice(0, 200))
  )
  await comfy.open()
  const out = await page.evaluate(async (t) => {
    const app = window.app
    app.canvas.stopRendering()
    const ser = () => JSON.parse(JSON.stringify(app.rootGraph.serialize()))
    const wires = async () =>
      Object.values((await app.graphToPrompt()).output).flatMap((n) =>
        Object.values(n.inputs).filter(Array.isArray)
      ).length
    for (const n of [t, ...t.definitions.subgraphs].flatMap((g) => g.nodes))
      if (n.mode === 4) n.mode = 0
    await app.loadGraphData(t, true, true, 'x')
    const a = ser(),
      wa = await wires()
    await app.loadGraphData(a, true, true, 'x')
    const b = ser(),
      wb = await wires()
    return {
      a,
      b,
      wa,
      wb,
      d: (await window.backtrail.diff(a, b)).filter((c) => !c.layout)
    }
  }, readTemplate('image_flux2_klein_image_edit_4b_distilled'))
  writeFileSync('/tmp/restore/flux.json', JSON.stringify(out))
  console.log(
    out.wa,
    out.wb,
    out.d
      .map((c) =>
        JSON.stringify([
          c.kind,
          c.path,
          c.node,
          c.title,
          c.field,
          c.before,
          c.after
        ])
      )
      .join('\n')
  )
})
