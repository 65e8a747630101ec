import { usedValues } from '../runs/usedValues'
import type { UsedValue } from '../runs/usedValues'
import { MODEL_FILE } from '../graph/widgets'
import { isSecret } from '../secrets/detection'
import type { WorkflowWithWidgetNames } from '../types'
import { isRecord } from '../values'

export interface Detail {
  /** The title of the node that holds the value. */
  title: string
  field: string
  value: string
  /** A LoRA's strength. */
  strength?: number
}

/** The main settings of a workflow. Muted and bypassed nodes are left out. */
export interface Details {
  models: Detail[]
  loras: Detail[]
  prompts: Detail[]
  sampling: Detail[]
  seeds: Detail[]
}

const SAMPLING =
  /^(steps|cfg|guidance|sampler(_name)?|scheduler|denoise|shift)$/
const PROMPT_NAME =
  /prompt|^(text(_[gl])?|clip_l|t5xxl|positive|negative|lyrics|tags)$/i
const PROMPT_NODE = /prompt|textencode|positive|negative/i

function sectionOf(used: UsedValue): keyof Details | undefined {
  const { title, type, name, value } = used
  if (used.isSeed) return 'seeds'
  if (typeof value === 'object' || value === '') return undefined
  if (SAMPLING.test(name)) return 'sampling'
  if (typeof value !== 'string') return undefined
  if (MODEL_FILE.test(value)) {
    return /lora/i.test(`${name} ${type}`) ? 'loras' : 'models'
  }
  if (name === 'model' || name === 'model_name') return 'models'
  const isPrompt =
    PROMPT_NAME.test(name) ||
    (/^(#1|value|string)$/.test(name) && PROMPT_NODE.test(`${type} ${title}`))
  return isPrompt && value.trim() ? 'prompts' : undefined
}

/** A LoRA from a loader of several, which stores each as `{ on, lora, strength }`. */
function stackedLora({ title, name, value }: UsedValue): Detail | undefined {
  if (!isRecord(value) || typeof value.lora !== 'string') return undefined
  if (value.on === false || !MODEL_FILE.test(value.lora)) return undefined
  const strength =
    typeof value.strength === 'number' ? value.strength : undefined
  return { title, field: name, value: value.lora, strength }
}

export function detailsOf(named: WorkflowWithWidgetNames): Details {
  const details: Details = {
    models: [],
    loras: [],
    prompts: [],
    sampling: [],
    seeds: []
  }
  const seen = new Set<string>()
  const add = (section: keyof Details, detail: Detail): void => {
    const { title, field, value, strength } = detail
    const owner = section === 'sampling' ? [title, field] : strength
    const key = JSON.stringify([section, value, owner])
    if (!seen.has(key)) details[section].push(detail)
    seen.add(key)
  }
  for (const used of usedValues(named)) {
    const { title, name: field, value, siblings } = used
    const stacked = stackedLora(used)
    if (stacked) add('loras', stacked)
    const section = sectionOf(used)
    if (!section || isSecret(field, value)) continue
    const strength = siblings.get('strength_model') ?? siblings.get('strength')
    const hasStrength = section === 'loras' && typeof strength === 'number'
    add(section, {
      title,
      field,
      value: String(value),
      ...(hasStrength && { strength })
    })
  }
  return details
}
