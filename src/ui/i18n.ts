import { createI18n } from 'vue-i18n'

import { mergeMessages, type Messages } from './messages'

const english = import.meta.glob<Messages>('../**/locales/en.json', {
  eager: true,
  import: 'default'
})
const chinese = import.meta.glob<Messages>('../**/locales/zh.json', {
  eager: true,
  import: 'default'
})

export const i18n = createI18n<false>({
  legacy: false,
  locale: 'en',
  fallbackLocale: 'en',
  messages: {
    en: mergeMessages(Object.values(english)),
    zh: mergeMessages(Object.values(chinese))
  }
})

export const { t, te, locale } = i18n.global

/** Takes one of the host's language codes; those that we lack get English. */
export function setLanguage(code: string): void {
  locale.value = code === 'zh' ? 'zh' : 'en'
}
