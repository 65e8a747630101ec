import { afterEach, expect, test, vi } from 'vitest'

import { t } from '@/ui/i18n'
import { createLanguageLoader } from '@/ui/loadLanguage'

const read = async (language) => ({ word: `in ${language}` })

afterEach(() => vi.restoreAllMocks())

test('a language is fetched once, and only when it is chosen', async () => {
  const spy = vi.fn(read)
  const load = createLanguageLoader(spy)
  await load('en')
  expect(spy.mock.calls.map(([language]) => language)).toEqual(['en'])
  for (const code of ['zh', 'en', 'zh']) {
    await load(code)
    expect(t('word')).toBe(`in ${code}`)
  }
  expect(spy).toHaveBeenCalledTimes(2)
})

test('a language that we lack gets English', async () => {
  const load = createLanguageLoader(read)
  await load('zh')
  await load('fr')
  expect(t('word')).toBe('in en')
})

test('the last choice wins over a slower one before it', async () => {
  let answer
  const slow = new Promise((resolve) => (answer = resolve))
  const load = createLanguageLoader((language) =>
    language === 'zh' ? slow : read(language)
  )
  const first = load('zh')
  await load('en')
  answer(read('zh'))
  await first
  expect(t('word')).toBe('in en')
})

test('a language that fails to load leaves English, and is tried again', async () => {
  const complaint = vi.spyOn(console, 'error').mockImplementation(() => {})
  let isAway = true
  const load = createLanguageLoader((language) =>
    isAway && language === 'zh' ? Promise.reject(Error('404')) : read(language)
  )
  expect(await load('zh')).toBe(false)
  expect(t('word')).toBe('in en')
  expect(complaint.mock.calls[0][0]).toContain('"zh" could not be loaded')

  isAway = false
  expect(await load('zh')).toBe(true)
  expect(t('word')).toBe('in zh')
})
