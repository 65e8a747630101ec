/** Decides which findings of a run the tab shows, and in what order. */
import type { NodeMark } from '@/host/canvas/nodeMarks'

import { mutedFindings, type Mute } from './muting'
import { severities, type Finding, type Report } from './report'

export interface NodeGroup {
  nodeId: string
  /** The node's findings, the worst first. */
  findings: [Finding, ...Finding[]]
  /** False if the node only passes faults on. */
  isOrigin: boolean
}

export interface FindingList {
  /** The findings upstream of the node that failed, even notes and muted ones. */
  causes: NodeGroup[]
  others: NodeGroup[]
  muted: Set<Finding>
}

function rank({ inherited_from, severity }: Finding): number {
  return (inherited_from ? severities.length : 0) + severities.indexOf(severity)
}

/** Groups findings by node, the worst first. Ties keep the order of execution. */
function groupByNode(findings: Finding[]): NodeGroup[] {
  const groups = new Map<string, NodeGroup>()
  for (const finding of [...findings].sort((a, b) => rank(a) - rank(b))) {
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

export function listFindings(report: Report, mutes: Mute[]): FindingList {
  const { findings, failure } = report
  const muted = mutedFindings(findings, mutes)
  const causes = new Set(failure?.causes.flatMap((at) => findings[at] ?? []))
  const others = findings.filter(
    (it) => !causes.has(it) && !muted.has(it) && it.severity !== 'note'
  )
  return {
    causes: groupByNode([...causes]),
    others: groupByNode(others),
    muted
  }
}

function unmuted({ causes, others, muted }: FindingList): Finding[] {
  return [...causes, ...others]
    .flatMap((group) => group.findings)
    .filter((finding) => !muted.has(finding))
}

/** Returns the findings that count: a fault counts only on the node that made it. */
export function countedFindings(list: FindingList): Finding[] {
  return unmuted(list).filter((finding) => !finding.inherited_from)
}

/**
 * Returns the rings for the canvas. A converted or passed-on fault gets a quiet
 * one.
 */
export function marksOf(list: FindingList): NodeMark[] {
  const marks = unmuted(list).map((finding): NodeMark => ({
    executionId: finding.node_id,
    nodeType: finding.in_expansion ? undefined : finding.node_type,
    tone:
      finding.inherited_from || finding.converted ? 'note' : finding.severity,
    count: finding.inherited_from ? 0 : 1
  }))
  return severities.flatMap((tone) => marks.filter((it) => it.tone === tone))
}
