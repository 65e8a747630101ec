import { formatNumber } from '@/ui/format'
import { t } from '@/ui/i18n'

import { canvasTypeOf, type FindingList } from '../findingList'
import { findingText } from '../findingTexts'
import type { ConformancePorts } from '../ports'
import type { Report } from '../report'
import { labelIn } from '../useRunActions'
import { findGrowth } from '../values/runValues'
import { raisedInText } from './raisedIn'
import { readComparedValues } from './useComparedValues'

async function growthLine(
  promptId: string,
  ports: ConformancePorts
): Promise<string | undefined> {
  const compared = await readComparedValues(ports, promptId)
  const growth = compared && findGrowth(compared)[0]
  return (
    growth &&
    t('failure.notice.grew', {
      node: labelIn(promptId, growth.output[0], undefined).title,
      factor: formatNumber(growth.factor)
    })
  )
}

function findingLine(promptId: string, list: FindingList): string | undefined {
  const cause = list.causes
    .flatMap(({ findings }) => findings)
    .find((it) => !it.inherited_from && !list.muted.has(it))
  if (!cause) return undefined
  return t('failure.notice.finding', {
    node: labelIn(promptId, cause.node_id, canvasTypeOf(cause)).title,
    message: findingText(cause, 'message')
  })
}

/** Names a change of the environment only if the failed node or its traceback touches it. */
async function changeLine(
  promptId: string,
  ports: ConformancePorts
): Promise<string | undefined> {
  const changes = await ports.changesSinceGoodRun(promptId)
  const { text, detail } = changes?.likeliest.find((it) => it.touched) ?? {}
  return (
    text &&
    t(detail ? 'failure.notice.changedTo' : 'failure.notice.changed', {
      text,
      detail
    })
  )
}

/** Returns the likeliest cause of a failure in one line, or undefined if none was found. */
export async function causeLine(
  report: Report,
  list: FindingList,
  ports: ConformancePorts
): Promise<string | undefined> {
  const { prompt_id: promptId, failure } = report
  if (!failure) return undefined
  if (failure.kind === 'died') {
    const { title } = labelIn(promptId, failure.node_id, failure.node_type)
    return t('failure.diedAt', { node: title })
  }
  const growth = failure.out_of_memory && (await growthLine(promptId, ports))
  const isIntruder = failure.raised_in?.in_workflow === false
  return (
    growth ||
    findingLine(promptId, list) ||
    (isIntruder && raisedInText(failure)) ||
    changeLine(promptId, ports)
  )
}
