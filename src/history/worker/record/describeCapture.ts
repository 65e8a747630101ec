/** Says what the user changed in a new version, apart from what runs and loads did. */
import { applyChanges } from '@/workflow/apply/applyChanges'
import { isBookkeeping } from '@/workflow/change'
import type { Change } from '@/workflow/change'
import { summarize } from '@/workflow/describe/summary'
import type { Summary } from '@/workflow/describe/summary'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import type { WorkflowJson, WorkflowWithWidgetNames } from '@/workflow/types'
import { sameValue } from '@/workflow/values'

import type { Incidental, VersionEntry } from '../format/entries'
import { inherited, isIncidental, withLoadChanges } from '../format/incidental'
import type { Repository } from '../repository/repository'
import { incidentalOf } from './incidentalChanges'
import { changesFrom } from './storedState'

export interface Described {
  named: WorkflowWithWidgetNames
  /** The history's earlier versions, newest first. */
  versions: VersionEntry[]
  /** What a load was given. */
  input?: WorkflowJson
  /** The canvas's version, if this state is what a run made of it. */
  sentFrom?: string
}

/** The changes of seeds that the last run used, and that a pack then put on the canvas. */
async function seedsOfLastRun(
  repository: Repository,
  [newest]: VersionEntry[],
  before: WorkflowWithWidgetNames,
  changes: Change[]
): Promise<Change[]> {
  const isEdit = changes.some(({ seed, layout }) => !seed && !layout)
  const ran = isEdit && (await repository.localWorkflow(newest))
  const used = ran ? diffWorkflows(before, ran) : []
  return changes.filter(
    ({ seed, id, after }) =>
      seed && used.some((it) => it.id === id && sameValue(it.after, after))
  )
}

/** `before` is the content of `previous`. */
export async function describeCapture(
  repository: Repository,
  { named, versions, input, sentFrom }: Described,
  previous?: VersionEntry,
  before?: WorkflowWithWidgetNames
): Promise<{ summary: Summary; incidental: Incidental }> {
  const known = incidentalOf(previous)
  const hasRun = previous && incidentalOf(versions[0]).sentFrom === previous.id
  const changes = previous && before ? changesFrom(previous, before, named) : []
  const others = changes.filter((change) => isIncidental(known, change))
  if (before && hasRun) {
    const own = changes.filter((change) => !others.includes(change))
    others.push(...(await seedsOfLastRun(repository, versions, before, own)))
  }
  const base =
    before && others.length > 0 ? applyChanges(before, others).result : before
  const summary = summarize(base, named, base === before ? changes : undefined)
  const byLoad = input
    ? diffWorkflows({ workflow: input, widgetNames: {} }, named).filter(
        isBookkeeping
      )
    : []
  const incidental = withLoadChanges(inherited(known, changes), byLoad)
  // A version that a run made has the scope `seed` whatever differs, so that
  // retention counts it apart from edits.
  return sentFrom
    ? {
        summary: { ...summary, scope: 'seed' },
        incidental: { ...incidental, sentFrom }
      }
    : { summary, incidental }
}
