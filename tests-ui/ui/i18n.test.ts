import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

import { afterEach, expect, test, vi } from 'vitest'

import { setLanguage, t } from '@/ui/i18n'

import { readMessages } from '../../scripts/build/hostLocales'

function flatten(messages, prefix = '') {
  return Object.entries(messages).flatMap(([key, value]) =>
    typeof value === 'string'
      ? [[prefix + key, value]]
      : flatten(value, `${prefix}${key}.`)
  )
}

const english = new Map(flatten(readMessages('en')))
const chinese = new Map(flatten(readMessages('zh')))
const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort()

afterEach(() => {
  setLanguage('en')
  vi.restoreAllMocks()
})

test('both languages have the same keys', () => {
  expect([...chinese.keys()].sort()).toEqual([...english.keys()].sort())
})

test('a translation has the placeholders of its original', () => {
  const differing = [...english].filter(
    ([key, text]) =>
      String(placeholders(text)) !==
      String(placeholders(chinese.get(key) ?? ''))
  )
  expect(differing).toEqual([])
})

test.each(['en', 'zh'])('every text compiles in %s', (language) => {
  const complaint = vi.spyOn(console, 'error')
  setLanguage(language)
  const untranslated = [...english.keys()].filter((key) => t(key) === key)
  expect(untranslated).toEqual([])
  expect(complaint).not.toHaveBeenCalled()
})

test('every key that the source spells out exists', () => {
  const used = readdirSync('src', { recursive: true })
    .filter((file) => /\.(ts|vue)$/.test(file))
    .flatMap((file) => [
      ...readFileSync(join('src', file), 'utf8').matchAll(
        /\bt\(\s*'([\w.-]+)'/g
      )
    ])
    .map(([, key]) => key)
  expect(used).toContain('common.close')
  expect(used.filter((key) => !english.has(key))).toEqual([])
})

test('a language that we lack gets English', () => {
  setLanguage('zh')
  expect(t('common.close')).toBe('关闭')
  setLanguage('fr')
  expect(t('common.close')).toBe('Close')
})
