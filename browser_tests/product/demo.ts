/** The first steps of the demo's note, for its test and for the README's picture. */
import { readFileSync } from 'node:fs'

import { demoFile, demoName, demoQuery } from '../../scripts/hosts/demo.ts'
import { dismissHostError } from '../conformance/helpers.ts'
import type { ComfyPage } from '../fixtures/ComfyPage.ts'
import type { ComfyServer } from '../fixtures/ComfyServer.ts'
import { expect } from '../fixtures/index.ts'

const TEXT_ENCODER = 9

export async function openDemo(comfy: ComfyPage, server: ComfyServer) {
  server.writeUserFile(`workflows/${demoName}`, readFileSync(demoFile))
  await comfy.open(demoQuery)
  await comfy.expectWorkflow(demoName)
}

/** Runs with the wrong text encoder, and returns the Diagnose tab. */
export async function breakTheDemo(comfy: ComfyPage) {
  const { page, canvas } = comfy
  const { x, y } = await canvas.pointOn(TEXT_ENCODER, { widget: 'clip_name' })
  await page.mouse.click(x, y)
  await page.getByRole('menuitem', { name: /sd15/ }).click()
  expect((await comfy.run()).outcome).toBe('error')
  await dismissHostError(comfy)
  await page.getByRole('button', { name: 'Show why it failed' }).click()
  return comfy.sidebar('types')
}
