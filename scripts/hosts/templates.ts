import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

import type { WorkflowJson } from '../../src/workflow/types.ts'
import { cachedFolder } from './download.ts'
import { templates } from './pins.ts'

/** The largest official template, with 211 nodes in 204 kB. */
export const largestTemplate =
  'templates-1_click_multiple_character_angles-v1.0'

export function installTemplates(): string {
  const inner = 'comfyui_workflow_templates_json/templates'
  return cachedFolder('templates', templates, inner)
}

/** Lists ComfyUI's official workflows, without the index files in the same folder. */
export function templateNames(): string[] {
  return readdirSync(installTemplates())
    .filter((file) => !/^(index[._]|fuse_options)/.test(file))
    .filter((file) => file.endsWith('.json'))
    .map((file) => file.slice(0, -'.json'.length))
    .sort()
}

export function readTemplate(name: string): WorkflowJson {
  const file = join(installTemplates(), `${name}.json`)
  return JSON.parse(readFileSync(file, 'utf8')) as WorkflowJson
}
