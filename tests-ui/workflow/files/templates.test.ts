import { expect, it } from 'vitest'

import { matchNodes } from '@/workflow/align/matchNodes'
import { toWorkflow } from '@/workflow/files/findWorkflow'
import { findSecrets } from '@/workflow/secrets/redaction'

import { readTemplate, templateNames } from '../../../scripts/hosts/templates'

it('accepts every official template, sees no secret in it and matches it to itself', () => {
  for (const name of templateNames()) {
    const workflow = toWorkflow(readTemplate(name))
    const secrets = new Set<string>()
    findSecrets({ workflow, widgetNames: {} }, secrets)
    expect.soft([...secrets], name).toEqual([])

    const { pairs, unmatched } = matchNodes(workflow, workflow)
    expect.soft(unmatched, name).toEqual([])
    expect
      .soft(
        pairs.every(([from, to]) => from.node === to.node),
        name
      )
      .toBe(true)
  }
})
