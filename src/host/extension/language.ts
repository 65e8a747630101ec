import entryTexts from 'virtual:entry-texts'

import { setTexts } from '@/ui/i18n'
import type { Language, Texts } from '@/ui/languages'
import { createLanguageLoader } from '@/ui/loadLanguage'

import { onReconnected } from '../server/client'
import { expectOk } from '../server/server'
import { hostSetting, onHostSettingChanged } from './settings'

const SETTING = 'Comfy.Locale'

/** The build puts them beside the entry script, wherever ComfyUI serves that. */
async function fetchTexts(language: Language): Promise<Texts> {
  const url = new URL(
    /* @vite-ignore */ `texts/${language}.json`,
    import.meta.url
  )
  // ComfyUI forbids caching scripts but not these, which an update changes too.
  const response = await fetch(url, { cache: 'no-cache' })
  return (await expectOk(response, url.pathname).json()) as Texts
}

/** Loads the texts in the host's language, now and at each change. Tells whether it could. */
export function followHostLanguage(): Promise<boolean> {
  setTexts('en', entryTexts)
  const load = createLanguageLoader(fetchTexts)
  let code = hostSetting(SETTING)
  onHostSettingChanged(SETTING, (next) => void load((code = next)))
  onReconnected(() => void load(code))
  return load(code)
}
