/** Decides which findings of a run the tab shows, and in what order. */
import type { NodeMark } from '@/host/nodeMarks'

import { mutedFindings, type Mute } from './muting'
import { severities, type Finding, type Report } from './report'

export interface NodeGroup {
  nodeId: string
  /** The worst first. Never empty. */
  findings: [Finding, ...Finding[]]
  /** False if the node only passes faults on. */
  isOrigin: boolean
}

export interface Outline {
  /** Upstream of the node that failed, with notes and muted findings. */
  causes: NodeGroup[]
  others: NodeGroup[]
  muted: Set<Finding>
}

function rank({ inherited_from, severity }: Finding): number {
  return (inherited_from ? severities.length : 0) + severities.indexOf(severity)
}

/** The server lists findings in the order of execution, which breaks ties. */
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

export function outlineOf(report: Report, mutes: Mute[]): Outline {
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

/** The faults that the tab lists, each counted where it was made. */
export function faultsIn({ causes, others, muted }: Outline): Finding[] {
  return [...causes, ...others]
    .flatMap((group) => group.findings)
    .filter((finding) => !finding.inherited_from && !muted.has(finding))
}

/** A node that passes a fault on, or whose value was converted, gets a quiet mark. */
export function marksOf({ causes, others, muted }: Outline): NodeMark[] {
  const marks = [...causes, ...others]
    .flatMap((group) => group.findings)
    .filter((finding) => !muted.has(finding))
    .map((finding) => ({
      executionId: finding.node_id,
      nodeType: finding.in_expansion ? undefined : finding.node_type,
      tone:
        finding.inherited_from || finding.converted ? 'note' : finding.severity,
      count: finding.inherited_from ? 0 : 1
    }))
  return severities.flatMap((tone) =>
    marks.filter((mark) => mark.tone === tone).map((it) => ({ ...it, tone }))
  )
}
