import { defineSetting } from '@/host/extension/settings'

import { modes, type Mode } from './report'

export const modeChoices = ['server', ...modes] as const

export const modeSetting = defineSetting<Mode | 'server'>({
  id: 'Backtrail.Types.Mode',
  defaultValue: 'server',
  options: modeChoices
})

/** The muted rules as JSON, in the form that a run sends as `muted`. */
export const mutedSetting = defineSetting<string>({
  id: 'Backtrail.Types.Muted',
  defaultValue: '[]',
  hidden: true
})

export const hoverSetting = defineSetting<boolean>({
  id: 'Backtrail.Types.Hover',
  defaultValue: true
})

/** The requested conversions as JSON, in the form that a run sends as `convert`. */
export const convertSetting = defineSetting<string>({
  id: 'Backtrail.Types.Convert',
  defaultValue: '[]',
  hidden: true
})
