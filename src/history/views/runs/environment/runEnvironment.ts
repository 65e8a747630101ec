/** Reads what a run ran on from its attachments. docs/http.md describes the fields. */
import * as v from 'valibot'

import { useSnapshotStore } from '@/history/snapshotStore'
import type { Run } from '@/history/types'
import { timeSchema } from '@/workflow/files/schema'

const text = v.string()
const optionalText = v.nullable(text)

const environmentSchema = v.object({
  comfyui: text,
  commit: optionalText,
  frontend: optionalText,
  backtrail: optionalText,
  python: text,
  torch: text,
  device: text,
  flags: v.array(text),
  packs: v.record(
    text,
    v.object({
      version: optionalText,
      commit: optionalText,
      loaded: v.boolean(),
      nodes: v.number()
    })
  ),
  packages: v.record(text, text)
})

const usesSchema = v.object({
  packs: v.record(text, text),
  files: v.array(
    v.object({
      folder: text,
      name: text,
      size: v.number(),
      modified: timeSchema,
      nodes: v.array(text)
    })
  )
})

type Uses = v.InferOutput<typeof usesSchema>

export interface Environment extends v.InferOutput<typeof environmentSchema> {
  /** The pack of each node type that the run had. */
  nodePacks: Uses['packs']
  files: Uses['files']
}

/** Returns undefined for a run that has none, or whose backup had something else there. */
export async function environmentOf(
  run: Run
): Promise<Environment | undefined> {
  const read = async (name: string): Promise<unknown> =>
    run.attachments?.[name] &&
    JSON.parse((await useSnapshotStore().runAttachment(run, name)) ?? 'null')
  const environment = v.safeParse(environmentSchema, await read('environment'))
  const uses = v.safeParse(usesSchema, await read('uses'))
  if (!environment.success || !uses.success) return undefined
  const { packs: nodePacks, files } = uses.output
  return { ...environment.output, nodePacks, files }
}
