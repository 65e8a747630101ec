import * as v from 'valibot'

import type { Finding } from './report'

const mutesSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.array(v.object({ node_type: v.string(), rule: v.string() }))
)

export type Mute = v.InferOutput<typeof mutesSchema>[number]

/** Reads the setting. It can be edited by hand, and mutes nothing if unreadable. */
export function parseMutes(stored: string): Mute[] {
  const { success, output } = v.safeParse(mutesSchema, stored)
  return success ? output : []
}

function covers(mute: Mute, other: Mute): boolean {
  return mute.node_type === other.node_type && mute.rule === other.rule
}

export function withMute(
  mutes: Mute[],
  { node_type, rule }: Mute,
  isOn: boolean
): Mute[] {
  const others = mutes.filter((mute) => !covers(mute, { node_type, rule }))
  return isOn ? [...others, { node_type, rule }] : others
}

/** Returns the muted findings, and those that only pass a muted fault on. */
export function mutedFindings(
  findings: Finding[],
  mutes: Mute[]
): Set<Finding> {
  const isMuted = (finding: Finding): boolean =>
    mutes.some((mute) => covers(mute, finding))
  const origins = findings.filter((finding) => !finding.inherited_from)

  function hasMutedOrigin({ inherited_from, rule }: Finding): boolean {
    const onNode = origins.filter(({ node_id }) => node_id === inherited_from)
    const alike = onNode.filter((origin) => origin.rule === rule)
    const candidates = alike.length > 0 ? alike : onNode
    return candidates.length > 0 && candidates.every(isMuted)
  }

  return new Set(findings.filter((it) => isMuted(it) || hasMutedOrigin(it)))
}
