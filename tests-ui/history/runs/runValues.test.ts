import { expect, it } from 'vitest'

import { runsWithSpareValues } from '@/history/runs/runValues'

const outcomes = { s: 'success', p: 'success', e: 'error', i: 'interrupted' }

/** Takes runs as letters, oldest first, and returns those that keep their values in capitals. */
function kept(letters: string) {
  const runs = []
  for (const letter of letters) {
    runs.unshift({
      letter,
      time: runs.length,
      outcome: outcomes[letter],
      partial: letter === 'p',
      attachments: { values: ['hash', 1] }
    })
    for (const run of runsWithSpareValues(runs)) run.attachments = {}
  }
  return runs
    .map((run) =>
      run.attachments.values ? run.letter.toUpperCase() : run.letter
    )
    .reverse()
    .join('')
}

it.each([
  ['the latest runs', 'ssssSSSS'],
  ['the last good run, however many fail after it', 'sSeeeeEEEE'],
  ['the last whole run, behind partial and interrupted ones', 'sSpiPPII'],
  ['a failure and its good run, while later runs succeed', 'sSEssSSSS'],
  ['only the latest failures', 'seSESESESE']
])('keeps the values of %s', (_, expected) => {
  expect(kept(expected.toLowerCase())).toBe(expected)
})
