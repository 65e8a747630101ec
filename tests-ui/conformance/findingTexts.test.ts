import { afterEach, expect, test } from 'vitest'

import { bugReport } from '@/conformance/bugReport'
import { findingText } from '@/conformance/findingTexts'
import { locale } from '@/ui/i18n'

import english from '../../backtrail/locales/en.json'
import chinese from '../../backtrail/locales/zh.json'
import { finding } from './findings'

afterEach(() => {
  locale.value = 'en'
})

const textsIn = ({ findings }) =>
  Object.entries(findings).flatMap(([group, rules]) =>
    Object.entries(rules).flatMap(([name, parts]) =>
      Object.entries(parts).map(([part, text]) => ({
        rule: `${group}.${name}`,
        part,
        text,
        names: [...text.matchAll(/{(\w+)}/g)].map((match) => match[1]).sort()
      }))
    )
  )

test('both languages have the same texts and placeholders', () => {
  const list = (file) => textsIn(file).map(({ text, ...rest }) => rest)
  expect(list(chinese)).toEqual(list(english))
})

test.each([
  ['en', english],
  ['zh', chinese]
])('every %s text comes out as Python would fill it in', (language, file) => {
  locale.value = language
  for (const { rule, part, text, names } of textsIn(file)) {
    const params = Object.fromEntries(names.map((name) => [name, 'X']))
    const shown = findingText(
      finding('1', { rule, params, type: 'X', expected: 'X' }),
      part
    )
    expect(shown).toBe(text.replace(/{\w+}/g, 'X'))
  }
})

test("a pack's own words and an unknown rule's are shown as they are", () => {
  locale.value = 'zh'
  const params = { message: 'A {box} | @tuple', hint: '' }
  const custom = finding('1', { rule: 'custom.BOX', expected: 'tuple', params })
  expect(findingText(custom, 'message')).toBe('A {box} | @tuple')
  expect(findingText(custom, 'hint')).toBe('返回 tuple。')
  expect(findingText(finding('1', { rule: 'new.rule' }), 'message')).toBe(
    'From the server.'
  )
})

test("a bug report leaves out a validator's message and keeps names as text", () => {
  const versions = {
    backtrail: '1',
    comfyui: '2',
    frontend: '3',
    python: '4',
    torch: '5'
  }
  const text = bugReport(
    {
      finding: finding('1', {
        rule: 'custom.BOX',
        message: '/home/me/cat.png',
        node_type: 'A`\n<b>'
      })
    },
    versions
  )
  expect(text).not.toContain('cat.png')
  expect(text).toMatch(/^### `A <b>` returns/)
  expect(text).toContain(
    '- **Pack:** `some-pack` 1.2.0\n- **ComfyUI:** 2, frontend 3'
  )
})
