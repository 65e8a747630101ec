/** Chooses, from what the page has read for a job, the states to store. */
import {
  seedsOf,
  withSeedsOf,
  withSentValues
} from '@/workflow/runs/sentValues'
import { isBookkeeping } from '@/workflow/change'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import { findVirtualLinks } from '@/workflow/runs/virtualLinks'
import { parseJson, stringifyJson } from '@/workflow/json'
import { adoptRunLinks } from '@/workflow/packs/asMade'
import type { RunPrompt, WorkflowWithWidgetNames } from '@/workflow/types'
import { asRecord, sameValue } from '@/workflow/values'

import type { CaptureRequest, SentRun } from '../format/jobs'
import { parseVersionText } from '../repository/repository'
import { checkLoad } from './loadCheck'
import type { LoadCheck } from './loadCheck'

/** A state, and the text that is stored for it. */
export interface Reading {
  named: WorkflowWithWidgetNames
  text: string
}

function readCanvas(text: string): Reading {
  const named = parseVersionText(text)
  const hasChanged = adoptRunLinks(named.workflow)
  return { named, text: hasChanged ? stringifyJson(named) : text }
}

/** Whether packs could have made these changes as they finished their nodes. */
function isFinishedForm(first: LoadCheck, late: LoadCheck): boolean {
  const lost = new Set(first.losses.map(({ id }) => id))
  return (
    first.named.workflow.id === late.named.workflow.id &&
    late.losses.every(({ id }) => lost.has(id)) &&
    diffWorkflows(first.named, late.named).every(
      (it) =>
        it.layout || isBookkeeping(it) || /^(value|title|row)/.test(it.kind)
    )
  )
}

/**
 * Returns a job's state. For a load that is the later reading, with the widgets
 * that packs build a frame late, unless a script has edited the graph meanwhile.
 */
export function readJob(
  job: Pick<CaptureRequest, 'text' | 'load' | 'file'>
): Reading & { check: LoadCheck } {
  const first = readCanvas(job.text)
  const check = checkLoad(first.named, job)
  if (!job.load?.late) return { ...first, check }
  const late = readCanvas(job.load.late)
  const lateCheck = checkLoad(late.named, job, check)
  return isFinishedForm(check, lateCheck)
    ? { ...late, check: lateCheck }
    : { ...first, check }
}

function parseOrEmpty(text = ''): Record<string, unknown> {
  try {
    return asRecord(parseJson(text))
  } catch {
    // A proxy may have answered with a page of its own.
    return {}
  }
}

/** The prompt that was sent, with the integers and links that the server has instead. */
function promptOf({ prompt, accepted }: SentRun, isPartial = false): RunPrompt {
  const inputs: RunPrompt['inputs'] = new Map()
  for (const [id, node] of Object.entries(parseOrEmpty(prompt))) {
    inputs.set(id, asRecord(asRecord(node).inputs))
  }
  const { inputs: changed, outputs } = parseOrEmpty(accepted)
  for (const [id, given] of Object.entries(asRecord(changed))) {
    inputs.set(id, { ...inputs.get(id), ...asRecord(given) })
  }
  return Array.isArray(outputs) && !isPartial ? { inputs, outputs } : { inputs }
}

export interface RunReading {
  /** What the run used. */
  used: Reading
  /** The canvas, if the run used other values than it holds. */
  canvas?: Reading
  seeds: string[]
  /** The JSON of its `VirtualLinks`, if it has any. */
  wiring?: string
}

export function readRun(job: CaptureRequest, run: SentRun): RunReading {
  const prompt = promptOf(run, job.run?.partial)
  const sent = parseVersionText(job.text)
  const canvas = run.canvas ? readCanvas(run.canvas) : undefined
  const fromCanvas = canvas && withSentValues(sent, canvas.named)
  const named = withSeedsOf(prompt, fromCanvas ?? sent)
  const isCanvas = canvas && sameValue(named, canvas.named)
  const links = findVirtualLinks(named.workflow, prompt)
  return {
    used: isCanvas ? canvas : { named, text: stringifyJson(named) },
    canvas: fromCanvas && !isCanvas ? canvas : undefined,
    seeds: seedsOf(prompt),
    wiring: links.length > 0 ? JSON.stringify(links) : undefined
  }
}
