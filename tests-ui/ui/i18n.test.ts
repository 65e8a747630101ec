import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

import { afterEach, expect, test } from 'vitest'
import { createI18n } from 'vue-i18n'

import { locale, t } from '@/ui/i18n'

import { readTexts } from '../../scripts/build/texts'

function flatten(messages, prefix = '') {
  return Object.entries(messages).flatMap(([key, value]) =>
    typeof value === 'string'
      ? [[prefix + key, value]]
      : flatten(value, `${prefix}${key}.`)
  )
}

const english = new Map(flatten(readTexts('en')))
const chinese = new Map(flatten(readTexts('zh')))
const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort()

afterEach(() => {
  locale.value = 'en'
})

test('both languages have the same keys', () => {
  // A node's English is in its Python class; test_snapshot_node.py holds these to it.
  const keys = [...chinese.keys()].filter((key) => !key.startsWith('nodeDefs.'))
  expect(keys.sort()).toEqual([...english.keys()].sort())
})

test('a translation has the placeholders of its original', () => {
  const differing = [...english].filter(
    ([key, text]) =>
      String(placeholders(text)) !==
      String(placeholders(chinese.get(key) ?? ''))
  )
  expect(differing).toEqual([])
})

test.each(['en', 'zh'])(
  "every %s text comes out as vue-i18n's own compiler makes it",
  (language) => {
    const messages = { [language]: readTexts(language) }
    const reference = createI18n({ legacy: false, locale: language, messages })
    locale.value = language
    for (const [key, text] of flatten(messages[language])) {
      const named = Object.fromEntries(
        placeholders(text).map((it) => [it.slice(1, -1), `$& {count} | ${it}`])
      )
      for (const args of [[], [0], [1], [2], [named], [named, 2]]) {
        expect(t(key, ...args), key).toBe(reference.global.t(key, ...args))
      }
    }
  }
)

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
