import { expect, test } from 'vitest'

import { applyChanges } from '@/workflow/apply/applyChanges'
import { canonicalForm } from '@/workflow/diff/canonical'
import { withDependencies } from '@/workflow/diff/dependencies'
import { diffWorkflows, invertChanges } from '@/workflow/diff/diffWorkflows'

import { readTemplate, templateNames } from '../../scripts/hosts/templates'
import { randomlyEdited, randomSource, reordered } from './support/randomEdits'
import { danglingIn, describe } from './support/rawGraph'

const SEED = Number(process.env.BACKTRAIL_SEED ?? 0)

const named = (workflow) => ({ workflow, widgetNames: {} })

const cases = templateNames().map((name, index) => {
  const random = randomSource(SEED * 1000 + index)
  const before = named(readTemplate(name))
  const after = named(randomlyEdited(before.workflow, random, 1 + (index % 12)))
  return { name, random, before, after, changes: diffWorkflows(before, after) }
})

test('the edits cover all 644 templates and every common kind of change', () => {
  expect(cases).toHaveLength(644)
  const kinds = cases.flatMap(({ changes }) => changes.map(({ kind }) => kind))
  expect([...new Set(kinds)].sort().join(' ')).toBe(
    'group group-layout input layout link mode node-added node-removed node-replaced ' +
      'output property subgraph subgraph-added subgraph-removed title value'
  )
})

test('a reordered copy has no changes and the same canonical form', () => {
  for (const { name, before, random } of cases) {
    const copy = named(reordered(before.workflow, random))
    expect(diffWorkflows(before, copy), name).toEqual([])
    expect(canonicalForm(copy), name).toEqual(canonicalForm(before))
  }
})

test('the canonical form differs exactly where the comparison does', () => {
  for (const { name, before, after, changes } of cases) {
    const [old, now] = [canonicalForm(before), canonicalForm(after)]
    const sameContent = old.content === now.content
    expect(sameContent, name).toBe(changes.every(({ layout }) => layout))
    expect(sameContent && old.layout === now.layout, name).toBe(
      changes.length === 0
    )
  }
})

test('applying all changes turns either side into the other', () => {
  for (const { name, before, after, changes } of cases) {
    for (const [from, to, steps] of [
      [before, after, changes],
      [after, before, invertChanges(changes)]
    ]) {
      const { result, skipped } = applyChanges(from, steps)
      expect(skipped, name).toEqual([])
      expect(describe(result.workflow), name).toEqual(describe(to.workflow))
      expect(diffWorkflows(result, to), name).toEqual([])
    }
  }
})

test('any subset leaves nothing dangling, and all of it fits with its dependencies', () => {
  for (const [
    index,
    { name, before, after, changes, random }
  ] of cases.entries()) {
    const [from, all] =
      index % 2 ? [before, changes] : [after, invertChanges(changes)]
    const subset = all.filter(() => random.next() < 0.4)
    expect(
      danglingIn(applyChanges(from, subset).result.workflow),
      name
    ).toEqual([])

    const { result, skipped } = applyChanges(
      from,
      withDependencies(subset, all)
    )
    expect(skipped, name).toEqual([])
    expect(danglingIn(result.workflow), name).toEqual([])
  }
})
