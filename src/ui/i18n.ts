import { markRaw, toDisplayString } from 'vue'
import { createI18n } from 'vue-i18n'
import type { MessageCompiler, MessageContext } from 'vue-i18n'

import type { Language, Texts } from './languages'

/**
 * Compiles the only syntax that our texts use: `{name}` and `one | many`. vue-i18n's
 * own compiler would add 6 kB to the entry script. A test checks that both agree.
 */
const messageCompiler: MessageCompiler = (text) => {
  const forms = (text as string).split(' | ')
  return ({ named, plural }: MessageContext) =>
    String(forms.length > 1 ? plural(forms) : text).replace(
      /\{(\w+)\}/g,
      (_placeholder, name: string) => toDisplayString(named(name))
    )
}

const { global: composer } = createI18n<false>({
  legacy: false,
  locale: 'en',
  fallbackLocale: 'en',
  messageCompiler
})

export const { t, te, locale } = composer

export function setTexts(language: Language, texts: Texts): void {
  composer.setLocaleMessage(language, markRaw(texts))
}
