/** Loads our texts in the host's language, and reads those of settings and commands. */
import english from 'virtual:entry-texts'

import { setTexts } from '@/ui/i18n'
import type { Language, Texts } from '@/ui/languages'
import { createLanguageLoader } from '@/ui/loadLanguage'

import { comfyApp, extensionManager } from '../internals'
import { onReconnected } from '../server/client'
import { expectOk } from '../server/server'
import { hostGlobals } from '../vueApp'

type Kind = 'settings' | 'commands'

const LOCALE_SETTING = 'Comfy.Locale'

function hostTextKey(kind: Kind, id: string, field: string): string {
  return `${kind}.${id.replaceAll('.', '_')}.${field}`
}

/**
 * Returns the English text that a setting or command is registered with. The
 * host translates it from the root locales folder, which the build writes from
 * the same keys.
 */
export function hostText(
  kind: Kind,
  id: string,
  field: string
): string | undefined {
  const text = hostTextKey(kind, id, field)
    .split('.')
    .reduce<Texts[string] | undefined>(
      (texts, name) => (typeof texts === 'object' ? texts[name] : undefined),
      english
    )
  return typeof text === 'string' ? text : undefined
}

export function englishLabel(commandId: string): string {
  return hostText('commands', commandId, 'label') ?? commandId
}

/** Returns a command's label from the host's own texts, so that the host redraws it in a new language. */
export function shownLabel(commandId: string): string {
  const key = hostTextKey('commands', commandId, 'label')
  const text = hostGlobals().$t?.(key) ?? key
  return text === key ? englishLabel(commandId) : text
}

/** Fetches a language's texts, which the build puts beside the entry script. */
async function fetchTexts(language: Language): Promise<Texts> {
  const url = new URL(
    /* @vite-ignore */ `texts/${language}.json`,
    import.meta.url
  )
  // An update changes these files too, but ComfyUI forbids caching only for
  // scripts.
  const response = await fetch(url, { cache: 'no-cache' })
  return (await expectOk(response, url.pathname).json()) as Texts
}

/** Loads the texts in the host's language, now and at each change. Tells whether it could. */
export function followHostLanguage(): Promise<boolean> {
  setTexts('en', english)
  const load = createLanguageLoader(fetchTexts)
  const { setting } = extensionManager<{
    setting: { get(id: string): unknown }
  }>()
  const { settings } = comfyApp<{ ui: { settings: EventTarget } }>().ui
  let code = setting.get(LOCALE_SETTING)
  settings.addEventListener(`${LOCALE_SETTING}.change`, (event) => {
    code = (event as CustomEvent<{ value: unknown }>).detail.value
    void load(code)
  })
  onReconnected(() => void load(code))
  return load(code)
}
