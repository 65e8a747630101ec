import { expect, test } from '../fixtures'
import { dismissHostError } from './helpers.ts'

const node = (class_type: string, inputs: object) => ({ class_type, inputs })

const prompt = {
  1: node('BacktrailSmallCheckpoint', { ckpt_name: 'sdxl.safetensors' }),
  2: node('BacktrailSmallTextEncoder', {
    clip_name: 'text_encoder_sd15.safetensors'
  }),
  3: node('LoraLoaderModelOnly', {
    model: ['1', 0],
    lora_name: 'watercolor_flux.safetensors',
    strength_model: 1
  }),
  4: node('CLIPTextEncode', { clip: ['2', 0], text: 'a cat' }),
  5: node('EmptyLatentImage', { width: 32, height: 32, batch_size: 1 }),
  6: node('KSampler', {
    model: ['3', 0],
    positive: ['4', 0],
    negative: ['4', 0],
    latent_image: ['5', 0],
    steps: 1
  }),
  7: node('BacktrailTestShow', { value: ['6', 0] })
}

test('a wrong text encoder in a subgraph is named with the model, and a click goes to either', async ({
  comfy,
  page
}) => {
  await comfy.open()
  await page.evaluate((it) => window.app.loadApiJson(it, 'Misfit'), prompt)
  await comfy.canvas.clickTitle(2)
  await comfy.command('Comfy.Graph.ConvertToSubgraph')
  const tab = await comfy.sidebar('types')
  expect((await comfy.run()).outcome).toBe('error')
  await dismissHostError(comfy)

  const cause = tab.getByRole('list', { name: 'Likely cause' })
  await expect(cause).toContainText(
    'This text encoder is for another kind of model. Its text is 768 wide, and SDXL takes 2048.'
  )
  await expect(cause).toContainText('text_encoder_sd15.safetensors')
  await expect(tab.getByRole('list', { name: 'Other findings' })).toContainText(
    /This LoRA had no effect on this model.*watercolor_flux\.safetensors/
  )
  await comfy.expectAccessible()

  await cause
    .getByRole('button', { name: /^Load Small Checkpoint.*sdxl\.safetensors/ })
    .click()
  await expect.poll(() => comfy.canvas.selectedIds()).toEqual(['1'])
  await cause.getByRole('button', { name: /^Load Small Text Encoder/ }).click()
  await comfy.canvas.expectIn('New Subgraph')
  await expect.poll(() => comfy.canvas.selectedIds()).toEqual(['2'])
})
