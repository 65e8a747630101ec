import { shallowRef } from 'vue'

import { extensionManager } from '../internals'
import { hostText } from './texts'

type SettingValue = boolean | number | string

interface SettingSpec<Value extends SettingValue> {
  /** `Backtrail.<category>.<name>`; its texts are under `settings.<id>`. */
  id: `Backtrail.${string}`
  defaultValue: Value
  /** A stored number outside the range is read as the nearest end. */
  range?: { min: number; max: number; slider?: boolean }
  options?: readonly Value[]
  /** Kept with the user's settings, but not shown in the dialog. */
  hidden?: boolean
}

export interface Setting<Value extends SettingValue = SettingValue> {
  /** The current value. It is reactive. */
  readonly value: Value
  set(value: Value): Promise<void>
  /** Returns the setting in the form that the host's `registerExtension` takes. */
  describe(): object
}

interface SettingManager {
  setting: { set(id: string, value: unknown): Promise<void> }
}

/**
 * Returns a valid value for what is stored. That may be anything, since the
 * settings file can be edited by hand.
 */
export function readSetting<Value extends SettingValue>(
  { defaultValue, range, options }: SettingSpec<Value>,
  stored: unknown
): Value {
  if (typeof stored !== typeof defaultValue) return defaultValue
  if (options && !options.includes(stored as Value)) return defaultValue
  if (!range || typeof stored !== 'number') return stored as Value
  return Math.min(range.max, Math.max(range.min, stored)) as Value
}

function controlOf(spec: SettingSpec<SettingValue>): object {
  const { id, range, options } = spec
  if (spec.hidden) return { type: 'hidden' }
  if (options) {
    return {
      type: 'combo',
      options: options.map((value) => ({
        value,
        text: hostText('settings', id, `options.${value}`) ?? String(value)
      }))
    }
  }
  if (range) {
    const attrs = { min: range.min, max: range.max, step: 1 }
    return { type: range.slider ? 'slider' : 'number', attrs }
  }
  return { type: typeof spec.defaultValue === 'boolean' ? 'boolean' : 'text' }
}

export function defineSetting<Value extends SettingValue>(
  spec: SettingSpec<Value>
): Setting<Value> {
  const current = shallowRef(spec.defaultValue)
  return {
    get value() {
      return current.value as Value
    },
    set: (value) =>
      extensionManager<SettingManager>().setting.set(spec.id, value),
    describe: () => ({
      id: spec.id,
      name: hostText('settings', spec.id, 'name') ?? spec.id,
      tooltip: hostText('settings', spec.id, 'tooltip'),
      defaultValue: spec.defaultValue,
      ...controlOf(spec),
      // The host also calls this once on registration, with the stored value.
      onChange: (stored: unknown) => {
        current.value = readSetting(spec, stored)
      }
    })
  }
}
