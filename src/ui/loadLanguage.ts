import { locale, setTexts } from './i18n'
import { languages, type Language, type Texts } from './languages'
import { logError } from './log'

/**
 * Returns a function that switches to one of the host's language codes, or to
 * English if we lack it, and tells whether its texts loaded. A failure is
 * logged, and the next call tries again.
 */
export function createLanguageLoader(
  read: (language: Language) => Promise<Texts>
): (code: unknown) => Promise<boolean> {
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
    // English stands in if the other fails to load.
    await Promise.all([...new Set(['en', wanted] as const)].map(load))
    if (loaded.has(wanted)) locale.value = wanted
    return loaded.has(wanted)
  }
}
