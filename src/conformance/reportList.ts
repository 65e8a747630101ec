/** Keeps the list of reports right while answers and socket messages overtake each other. */
import type { News, Report } from './report'

export const maxReports = 50

function isAhead(report: Report, other: Report): boolean {
  if (report.started !== other.started) return report.started > other.started
  if (other.status !== 'running') return false
  return (
    report.status !== 'running' ||
    report.findings.length > other.findings.length
  )
}

/** Newest first, with the later state of each run. */
export function mergeReports(known: Report[], arrived: Report[]): Report[] {
  const byId = new Map(known.map((report) => [report.prompt_id, report]))
  for (const report of arrived) {
    const other = byId.get(report.prompt_id)
    if (!other || isAhead(report, other)) byId.set(report.prompt_id, report)
  }
  return [...byId.values()]
    .sort((a, b) => b.started - a.started)
    .slice(0, maxReports)
}

/** Undefined if earlier messages were missed, so that the report must be fetched. */
export function withNews(known: Report[], news: News): Report[] | undefined {
  const report = known.find(({ prompt_id }) => prompt_id === news.prompt_id)
  if (!report || report.findings.length < news.start) return undefined
  const findings = [...report.findings.slice(0, news.start), ...news.findings]
  return mergeReports(known, [{ ...report, findings }])
}

/** A run that the server has forgotten will never end: the server restarted. */
export function withLostRunsEnded(
  known: Report[],
  lostIds: Set<string>
): Report[] {
  return known.map((report) =>
    report.status === 'running' && lostIds.has(report.prompt_id)
      ? { ...report, status: 'interrupted' }
      : report
  )
}
