import { symlinkSync, writeFileSync, mkdirSync } from 'node:fs'
import { test } from '@playwright/test'
import { linkPacks } from '../../scripts/hosts/baseDirectory.ts'
import { withServer } from '../fixtures/ownServer.ts'
import { ComfyPage } from '../fixtures/ComfyPage.ts'
import { ComparisonView } from '../fixtures/ComparisonView.ts'
import { ownStore } from '../fixtures/stores.ts'
import { demo, Store } from '../storage/Store.ts'
test('packs @hosts', async ({ page }, info) => {
  const install = (base) => {
    linkPacks(base)
    for (const p of ['ue', 'rgthree-comfy', 'showtext', 'vhs'])
      symlinkSync(`/tmp/restore/${p}`, `${base}/custom_nodes/${p}`)
    mkdirSync(`${base}/models/loras`, { recursive: true })
    for (const l of ['alpha', 'beta', 'gamma'])
      writeFileSync(`${base}/models/loras/${l}.safetensors`, '')
  }
  await withServer(info.project.name, { install }, async (server) => {
    await server.reset()
    server.saveWorkflow('A.json', demo())
    const comfy = new ComfyPage(page, server.url)
    const store = new Store(comfy)
    await store.open('A.json')
    const log = (l, x) =>
      console.log(info.project.name, l, JSON.stringify(x)?.slice(0, 1500))
    const short = (d) =>
      d.map((c) => [c.kind, c.nodeType, c.field, c.before, c.after])
    const step = async (name, f) => {
      try {
        await f()
      } catch (e) {
        log('FAILED ' + name, String(e))
      }
    }
    const width = () => comfy.canvas.value(1, 'width')
    await step('ue', async () => {
      await store.storeWidths(512)
      const [w] = await store.list()
      await store.storeWidths(64, 96)
      await comfy.command('Comfy.SaveWorkflow')
      log('ue restore', short(await store.call('restore', w.id)))
      const mod = () =>
        page.evaluate(
          () => window.app.extensionManager.workflow.activeWorkflow.isModified
        )
      log('512 true', [await width(), await mod()])
      await comfy.command('Comfy.Undo')
      log('96', [await width(), await mod()])
    })
    await store.edit((g) => {
      const add = (t, id) => {
        const n = window.LiteGraph.createNode(t)
        if (!n) return console.log('no', t)
        n.id = id
        n.pos = [id * 5, -500]
        g.add(n)
        return n
      }
      const l = add('Power Lora Loader (rgthree)', 101)
      for (const x of ['alpha', 'beta', 'gamma'])
        l.addNewLoraWidget(x + '.safetensors')
      l.widgets.splice(
        l.widgets.findIndex((w) => w.value?.lora === 'alpha.safetensors'),
        1
      )
      add('ShowText|pysssss', 102)?.onExecuted({ text: ['hello'] })
      add('VHS_VideoCombine', 103)
      add('VHS_LoadVideo', 104)
      add('Seed (rgthree)', 105)
      add('Image Comparer (rgthree)', 106)
      add('Anything Everywhere', 107)
      add('Display Any (rgthree)', 108)
      add('Fast Groups Bypasser (rgthree)', 109)
      add('Context (rgthree)', 110)
      add('Power Prompt (rgthree)', 111)
      const p = add('PrimitiveNode', 112)
      const t = g.getNodeById(1)
      p.connect(
        0,
        t,
        t.inputs.findIndex((i) => i.name === 'height')
      )
    })
    await page.waitForTimeout(500)
    const vals = () =>
      page.evaluate(() =>
        Object.fromEntries(
          window.app.rootGraph
            .serialize()
            .nodes.filter((n) => [1, 101, 102, 103, 112].includes(+n.id))
            .map((n) => [n.id, n.widgets_values])
        )
      )
    await store.edit((g) => {
      const n = g.getNodeById(103)
      if (!n) return
      const w = n.widgets.find((w) => w.name === 'format')
      w.value = 'video/h264-mp4'
      w.callback?.(w.value)
      n.widgets.find((w) => w.name === 'crf').value = 25
    })
    log('values', await vals())
    const v = await store.call('snapshot', 'p')
    await step('restore', async () => {
      log('restore', short(await store.call('restore', v.id)))
      log('values', await vals())
    })
    const v2 = await store.call('snapshot', 'q')
    const revert = async (name, version, edit, only = '') =>
      step(name, async () => {
        await store.edit(edit)
        await page.waitForTimeout(200)
        const cs = await ownStore(page, 'comparison')
        log(
          name,
          await cs.evaluate(
            async (s, [version, only]) => {
              const n = window.app.rootGraph.nodes[0]
              await s.open({
                before: { kind: 'version', version },
                after: { kind: 'canvas' }
              })
              const ch = s.state.comparison.changes.filter(
                (c) => !c.layout && (!only || c.node === only)
              )
              await s.carryOut(ch.map((c) => c.id))
              const r = [
                ch.map((c) => c.node + c.kind + c.field),
                s.outcome,
                'inplace',
                window.app.rootGraph.nodes.includes(n),
                s.state.comparison.changes
                  .filter((c) => !c.layout)
                  .map((c) => c.node + c.kind + c.field)
              ]
              s.close()
              return r
            },
            [version, only]
          )
        )
      })
    await revert('strength', v2, (g) => {
      g
        .getNodeById(101)
        .widgets.find(
          (w) => w.value?.lora === 'beta.safetensors'
        ).value.strength = 0.5
    })
    await revert('format', v2, (g) => {
      const w = g.getNodeById(103).widgets.find((w) => w.name === 'format')
      w.value = 'image/gif'
      w.callback?.(w.value)
    })
    await revert(
      'primitive',
      v2,
      (g) => {
        const w = g.getNodeById(112).widgets[0]
        w.value = 128
        w.callback(128)
      },
      '112'
    )
    await revert('addrow', v2, (g) => {
      g.getNodeById(101).addNewLoraWidget('alpha.safetensors')
    })
    await revert('delrow', v2, (g) => {
      const l = g.getNodeById(101)
      l.widgets.splice(
        l.widgets.findIndex((w) => w.value?.lora === 'beta.safetensors'),
        1
      )
    })
    log('values', await vals())
    await step('tab', async () => {
      log('newtab', short(await store.call('restore', v.id, { newTab: true })))
      log('values', await vals())
    })
  })
})
