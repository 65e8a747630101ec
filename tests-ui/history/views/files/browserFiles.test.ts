import { expect, it } from 'vitest'

import { safeFileName } from '@/history/views/files/browserFiles'

it.each([
  [['été 猫', 'Good light'], 'été 猫 Good light.json'],
  [['../../etc', 'a\\b: <c>\n'], 'etc a b c.json'],
  [['photo\u202egnp.exe'], 'photo gnp.exe.json'],
  [['🐈'.repeat(50), 'v'], `${'🐈'.repeat(30)} v.json`],
  [['..', ''], 'workflow.json']
])('makes one plain file name of %j', (parts, name) => {
  expect(safeFileName(parts, 'json')).toBe(name)
})
