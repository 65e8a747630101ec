/**
 * The part of a bug report that tells of a failed run, in English Markdown. It
 * has no error message, reason or file name, since those can quote the user.
 */
import type { EnvironmentChange, RunChanges } from '@/ui/changes'

import type { Failure } from '../report'

const MAX_CHANGES = 30

const EVENTS: Partial<Record<EnvironmentChange['event'], string>> = {
  stoppedLoading: 'no longer loads',
  startedLoading: 'now loads',
  nodes: 'number of nodes'
}

export function code(text: string): string {
  return `\`${text.replace(/[`\s]+/g, ' ')}\``
}

function frameLine({
  pack,
  package: library,
  file,
  line,
  function: name
}: Failure['frames'][number]): string {
  return `- ${code(`${pack ?? library ?? 'Python'}: ${file}:${line} in ${name}`)}`
}

function changeLine(change: EnvironmentChange): string {
  const event = EVENTS[change.event] ?? change.event
  if (change.kind === 'file') {
    const sizes = [change.before, change.after].flatMap((it) => it?.size ?? [])
    const folder = code(change.before?.folder ?? '')
    return `- A file in ${folder}: ${event}, ${sizes.join(' → ')} bytes`
  }
  const { kind, name, before, after } = change
  const subject = [kind !== 'core' && kind, name && code(name)]
  const sides = [before, after].flatMap((side) => (side ? code(side) : []))
  const facts = [event, sides.join(' → ')]
  return `- ${subject.filter(Boolean).join(' ')}: ${facts.filter(Boolean).join(', ')}`
}

function changeLines({ workflow, unknown, environment }: RunChanges): string[] {
  const state = {
    changed: 'edited',
    seeds: 'other seeds',
    unchanged: 'unchanged'
  }
  const rest = environment.length - MAX_CHANGES
  return [
    `- Workflow: ${state[workflow]}`,
    ...(environment.length
      ? []
      : [`- Environment: ${unknown ? 'unknown' : 'unchanged'}`]),
    ...environment.slice(0, MAX_CHANGES).map(changeLine),
    ...(rest > 0 ? [`- ${rest} more`] : [])
  ]
}

export function failureTitle({ kind, node_type, error_type }: Failure): string {
  const node = node_type ? code(node_type) : 'the prompt'
  if (kind === 'refused') return `The server refuses ${node}`
  if (kind === 'died') return `The server stops while ${node} runs`
  return error_type ? `${node} fails with ${code(error_type)}` : `${node} fails`
}

export function raiserOf({ raised_in }: Failure): string | undefined {
  if (!raised_in) return undefined
  const unused = raised_in.in_workflow
    ? ''
    : ', which has no node in the workflow'
  return code(raised_in.pack) + unused
}

/** Returns the sections that have something to say. */
export function failureSections(
  failure: Failure | null | undefined,
  changes: RunChanges | undefined
): string[] {
  const { inputs = [], frames = [] } = failure ?? {}
  const sections = {
    'Inputs of the failed node': inputs.map(
      ({ name, text }) => `- ${code(name)}: ${text ? code(text) : 'not known'}`
    ),
    'Traceback, innermost last, without wrappers': frames.map(frameLine),
    'Since the last good run': changes ? changeLines(changes) : []
  }
  return Object.entries(sections)
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines]) => `#### ${title}\n\n${lines.join('\n')}`)
}
