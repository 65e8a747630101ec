import { appendFileSync } from 'node:fs'
import { readTemplate, templateNames } from '../../scripts/hosts/templates.ts'
import { test } from '../fixtures'
import { ownStore } from '../fixtures/stores.ts'
test('survey @hosts', async ({ comfy, page, hostName, ownLog, server }) => {
  test.setTimeout(900000)
  ownLog.allow(/./)
  await server.setSettings({ 'Backtrail.History.ServerCopy': false })
  await comfy.open()
  await page.evaluate(() => window.app.canvas.stopRendering())
  const store = await ownStore(page, 'snapshot')
  const all = templateNames()
  const names =
    process.env.ONLY?.split(',') ??
    all.map(
      (_, i) => all[(i * 37 + Number(process.env.FROM ?? 0) * 37) % all.length]
    )
  const end = Date.now() + 45 * 1000
  let n = 0
  for (const name of names) {
    if (Date.now() > end) break
    n++
    const t = readTemplate(name)
    const out = await store.evaluate(async (store, t) => {
      const short = (d) =>
        d.map((c) =>
          JSON.stringify([
            c.kind,
            c.nodeType?.slice(0, 30),
            c.node,
            c.field,
            c.before?.output ?? c.before,
            c.after?.output ?? c.after
          ]).slice(0, 260)
        )
      try {
        const name = `t${Math.random()}.json`
        await window.backtrail.history.import(
          new File([JSON.stringify(t)], name)
        )
        const raw = await store.restore(
          (await store.list()).find((v) => v.name === name).id
        )
        const v = await store.snapshot('x')
        const own = await store.restore(v.id)
        return { raw: short(raw), own: short(own) }
      } catch (e) {
        return { error: String(e) }
      }
    }, t)
    if (n === 1 && out.error) throw new Error(out.error)
    appendFileSync(
      `/tmp/restore/survey-${hostName}.jsonl`,
      JSON.stringify({ name, ...out }) + '\n'
    )
  }
  console.log(n, 'of', all.length)
})
