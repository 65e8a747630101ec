import { locale, setTexts } from './i18n'
import { languages, type Language, type Texts } from './languages'
import { logError } from './log'

/** The build puts them beside the bundle, wherever ComfyUI serves that. */
async function fetchTexts(language: Language): Promise<Texts> {
  const url = new URL(
    /* @vite-ignore */ `texts/${language}.json`,
    import.meta.url
  )
  // ComfyUI forbids caching scripts but not these, which an update changes too.
  const response = await fetch(url, { cache: 'no-cache' })
  if (!response.ok) throw new Error(`${url.pathname}: ${response.status}`)
  return (await response.json()) as Texts
}

/**
 * Gives a function that changes to one of the host's language codes, or to
 * English if we lack it. It never rejects: what fails to load is logged, and
 * tried again at the next call.
 */
export function createLanguageLoader(
  read = fetchTexts
): (code: unknown) => Promise<void> {
  const loaded = new Set<Language>()
  let wanted: Language

  async function load(language: Language): Promise<void> {
    if (loaded.has(language)) return
    try {
      setTexts(language, await read(language))
      loaded.add(language)
    } catch (error) {
      logError(`The texts for "${language}" could not be loaded.`, error)
    }
  }

  return async (code) => {
    wanted = languages.find((language) => language === code) ?? 'en'
    // Settings and commands are registered in English, whatever is shown.
    await Promise.all([...new Set(['en', wanted] as const)].map(load))
    if (loaded.has(wanted)) locale.value = wanted
  }
}
