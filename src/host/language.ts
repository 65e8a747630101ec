import { createLanguageLoader } from '@/ui/loadLanguage'

import { onReconnected } from './client'
import { hostSetting, onHostSettingChanged } from './settings'

const SETTING = 'Comfy.Locale'

/** Ends when the texts for the host's language are there, or have failed to load. */
export function followHostLanguage(): Promise<void> {
  const load = createLanguageLoader()
  let code = hostSetting(SETTING)
  onHostSettingChanged(SETTING, (next) => void load((code = next)))
  onReconnected(() => void load(code))
  return load(code)
}
