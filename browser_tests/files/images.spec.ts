import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'

import { expect, test } from '../fixtures'
import { FilesPage, scratchFile } from './FilesPage'

const LABEL = 'été 猫 <img src=x>'

function node(
  id: number,
  type: string,
  values: unknown[],
  input?: string,
  dataType = 'IMAGE'
) {
  return {
    id,
    type,
    pos: [420 + (id % 3) * 300, 140 + Math.floor((id - 1) / 3) * 240],
    size: [270, 130],
    flags: {},
    order: id,
    mode: 0,
    properties: {},
    inputs: input ? [{ name: input, type: dataType, link: id }] : [],
    outputs: [],
    widgets_values: values
  }
}

function source(
  id: number,
  type: string,
  values: unknown[],
  dataType: string,
  links: number[]
) {
  return {
    ...node(id, type, values),
    outputs: [{ name: dataType, type: dataType, links }]
  }
}

/** The host's own save nodes for images, sound, video and latents, and Snapshot Manager's node. */
const workflow = {
  last_node_id: 10,
  last_link_id: 10,
  nodes: [
    source(1, 'EmptyImage', [64, 48, 2, 255], 'IMAGE', [2, 3, 4, 5, 8]),
    node(2, 'SaveImage', ['files/still'], 'images'),
    node(3, 'SaveAnimatedPNG', ['files/moving', 6, 4], 'images'),
    node(
      4,
      'SaveAnimatedWEBP',
      ['files/motion', 6, true, 80, 'default'],
      'images'
    ),
    node(5, 'SaveSnapshot', [LABEL], 'value', '*'),
    source(6, 'EmptyAudio', [0.1, 44100, 2], 'AUDIO', [7]),
    node(7, 'SaveAudio', ['files/sound'], 'audio', 'AUDIO'),
    node(8, 'SaveWEBM', ['files/video', 'vp9', 6, 32], 'images'),
    source(9, 'EmptyLatentImage', [16, 16, 1], 'LATENT', [10]),
    node(10, 'SaveLatent', ['files/latent'], 'samples', 'LATENT')
  ],
  links: [
    ...[2, 3, 4, 5, 8].map((id) => [id, 1, 0, id, 0, 'IMAGE']),
    [7, 6, 0, 7, 0, 'AUDIO'],
    [10, 9, 0, 10, 0, 'LATENT']
  ],
  version: 0.4
}

test("uses the workflow in files that the host's own nodes saved @hosts", async ({
  comfy,
  page,
  server
}) => {
  const files = new FilesPage(comfy)
  const output = join(server.base, 'output', 'files')
  rmSync(output, { recursive: true, force: true })
  await server.post('/api/free', { free_memory: true })
  server.saveWorkflow('Savers.json', workflow)
  await comfy.open()
  await comfy.openSaved('Savers.json')
  const size = async () => [
    await comfy.canvas.value(1, 'width'),
    await comfy.canvas.value(1, 'height')
  ]
  const versions = async () => (await files.histories()).Savers

  await test.step("a workflow with Snapshot Manager's node runs, and names its version", async () => {
    expect((await comfy.run()).outcome).toBe('success')
    await expect
      .poll(versions)
      .toContainEqual(expect.objectContaining({ name: LABEL }))
    await comfy.canvas.setValue(1, 'width', 128)
    await comfy.canvas.setValue(1, 'height', 96)
  })

  await test.step('each file gives the same workflow, whatever it is called', async () => {
    const saved = readdirSync(output).sort()
    expect(saved.map((name) => name.replace(/_\d+_?/, ''))).toEqual([
      'latent.latent',
      'motion.webp',
      'moving.png',
      'sound.flac',
      'still.png',
      'still.png',
      'video.webm'
    ])
    const misnamed = saved.map((name, index) =>
      scratchFile(`${index}.JSON`, readFileSync(join(output, name)))
    )
    await files.pick('Import files…', ...misnamed)
    for (const index of [1, 2, 3, 4, 5, 6])
      await files.expectToast(`From ${index}.JSON. 1 version was already here.`)
    const imported = (await versions()).filter(
      ({ cause }) => cause === 'import'
    )
    expect(imported.map(({ name }) => name)).toEqual(['0.JSON'])
    const valuesOf = (id) =>
      imported[0].workflow.nodes.find((node) => Number(node.id) === id)
        .widgets_values
    expect([valuesOf(1), valuesOf(5)]).toEqual([[64, 48, 2, 255], [LABEL]])
  })

  await test.step('a drop leaves the canvas alone, and taken values are one undo step', async () => {
    await files.drop(join(output, 'still_00001_.png'))
    await files.choose('Take values')
    await expect(page.getByRole('dialog')).toContainText(/width.*128.*64/s)
    expect([await comfy.activeWorkflow(), await size()]).toEqual([
      'Savers.json',
      [128, 96]
    ])
    await files.choose('Apply 2 values')
    await expect.poll(size).toEqual([64, 48])
    await expect(page.getByRole('dialog')).toBeHidden()
    await comfy.canvas.clickTitle(1)
    await page.keyboard.press('Control+z')
    await expect.poll(size).toEqual([128, 96])
  })

  await test.step('an output dragged as its address is compared with the canvas', async () => {
    await files.drop(
      new URL(
        `${comfy.url}/api/view?filename=still_00001_.png&subfolder=files&type=output&preview=webp`
      )
    )
    await files.choose('Compare with the canvas')
    await expect(page.getByRole('dialog')).toContainText(/width.*128.*64/s)
  })
})

test('one file is a version, a source of values inside subgraphs and a side to compare', async ({
  comfy,
  page,
  server
}) => {
  const files = new FilesPage(comfy)
  server.saveNested()
  await comfy.open()
  await comfy.openSaved('Nested.json')
  const other = JSON.parse(
    readFileSync(server.userPath('workflows/Nested.json'), 'utf8')
  )
  const [colour] = other.definitions.subgraphs
  colour.nodes.find(({ id }) => id === 3).widgets_values = [1.5]
  other.nodes[0].widgets_values[0] = 512
  other.nodes.push({ ...node(40, 'NotInstalled', [1]), title: '<b>Extra</b>' })
  const file = scratchFile(
    'other.txt',
    Buffer.from(`\ufeff${JSON.stringify(other, null, 4)}`, 'utf16le')
  )
  const dialog = page.getByRole('dialog')

  await test.step('a dropped workflow becomes a version', async () => {
    await files.drop(file)
    await expect(dialog).toContainText('This file holds a workflow.')
    await comfy.expectAccessible()
    await files.choose('Add as a version')
    await files.expectToast('Imported 1 version')
    const [added] = (await files.histories())['Nested']
    expect(added).toMatchObject({ name: 'other.txt', cause: 'import' })
    expect(added.workflow).toEqual(other)
  })

  await test.step('only the chosen value is taken', async () => {
    await files.pick('Take values from a file…', file)
    await expect(dialog).toContainText(/<b>Extra<\/b>\s*No such node/)
    await comfy.expectAccessible()
    await dialog.getByRole('checkbox', { name: /width/ }).uncheck()
    await files.choose('Apply 1 value')
    await expect(dialog).toBeHidden()
    expect(await comfy.canvas.value(1, 'width')).toBe(256)
    await comfy.canvas.enter(8)
    await comfy.canvas.enter(7)
    expect(await comfy.canvas.value(3, 'amount')).toBe(1.5)
  })

  await test.step('a picked file is one side of a comparison', async () => {
    await files.pick('Compare with a file…', file)
    await expect(dialog).toContainText('other.txt')
    await expect(dialog).toContainText(/width.*256.*512/s)
  })
})
