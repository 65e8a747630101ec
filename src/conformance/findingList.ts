/** Decides which findings of a run the tab shows, and in what order. */
import type { NodeMark } from '@/host/canvas/nodeMarks'

import { isSameRule, type NodeRule } from './nodeRules'
import { severities, type Finding, type Report } from './report'

export interface NodeGroup {
  nodeId: string
  /** The node's findings, the likeliest cause or the worst first. */
  findings: [Finding, ...Finding[]]
  /** False if the node only passes faults on. */
  isOrigin: boolean
}

export interface FindingList {
  /** The likely causes in the server's order, even notes and muted ones. */
  causes: NodeGroup[]
  others: NodeGroup[]
  /** The other notes, each on the node that made it. */
  notes: NodeGroup[]
  muted: Set<Finding>
}

/** Returns the type of a finding's node on the canvas, which is unknown for an expansion. */
export function canvasTypeOf(finding: Finding): string | undefined {
  return finding.in_expansion ? undefined : finding.node_type
}

function isNote({ severity }: Finding): boolean {
  return severity === 'note'
}

function rank({ inherited_from, severity }: Finding): number {
  return (inherited_from ? severities.length : 0) + severities.indexOf(severity)
}

/** Groups findings by node, in the order of each node's first. */
function groupByNode(findings: Finding[]): NodeGroup[] {
  const groups = new Map<string, NodeGroup>()
  for (const finding of findings) {
    const { node_id: nodeId, inherited_from } = finding
    const group = groups.get(nodeId)
    const repeats = group?.findings.some(
      (other) => inherited_from && other.inherited_from === inherited_from
    )
    if (repeats) continue
    if (group) group.findings.push(finding)
    else {
      groups.set(nodeId, {
        nodeId,
        findings: [finding],
        isOrigin: !inherited_from
      })
    }
  }
  return [...groups.values()]
}

/** Returns the muted findings, and those that only pass a muted fault on. */
function mutedFindings(findings: Finding[], mutes: NodeRule[]): Set<Finding> {
  const isMuted = (finding: Finding): boolean =>
    mutes.some((mute) => isSameRule(mute, finding))
  const origins = findings.filter((finding) => !finding.inherited_from)

  function hasMutedOrigin({ inherited_from, rule }: Finding): boolean {
    const onNode = origins.filter(({ node_id }) => node_id === inherited_from)
    const alike = onNode.filter((origin) => origin.rule === rule)
    const candidates = alike.length > 0 ? alike : onNode
    return candidates.length > 0 && candidates.every(isMuted)
  }

  return new Set(findings.filter((it) => isMuted(it) || hasMutedOrigin(it)))
}

export function listFindings(report: Report, mutes: NodeRule[]): FindingList {
  const { findings, failure } = report
  const muted = mutedFindings(findings, mutes)
  const causes = new Set(failure?.causes.flatMap((at) => findings[at] ?? []))
  const rest = findings
    .filter((it) => !causes.has(it) && !muted.has(it))
    .sort((a, b) => rank(a) - rank(b))
  return {
    causes: groupByNode([...causes]),
    others: groupByNode(rest.filter((it) => !isNote(it))),
    notes: groupByNode(rest.filter((it) => isNote(it) && !it.inherited_from)),
    muted
  }
}

/** A note is never loud, not even as a likely cause. */
function loudFindings({ causes, others, muted }: FindingList): Finding[] {
  return [...causes, ...others]
    .flatMap((group) => group.findings)
    .filter((finding) => !muted.has(finding) && !isNote(finding))
}

/** Returns the findings that count: a fault counts only on the node that made it. */
export function countedFindings(list: FindingList): Finding[] {
  return loudFindings(list).filter((finding) => !finding.inherited_from)
}

/**
 * Returns the rings for the canvas. A converted or passed-on fault gets a quiet
 * one.
 */
export function marksOf(list: FindingList): NodeMark[] {
  const marks = loudFindings(list).map((finding): NodeMark => ({
    executionId: finding.node_id,
    nodeType: canvasTypeOf(finding),
    tone:
      finding.inherited_from || finding.converted ? 'note' : finding.severity,
    count: finding.inherited_from ? 0 : 1
  }))
  return severities.flatMap((tone) => marks.filter((it) => it.tone === tone))
}
