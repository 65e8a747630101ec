import type { WorkflowWithWidgetNames, WorkflowJson } from '@/workflow/types'

/** However steady the editing, a capture waits no longer than this. */
const LONGEST_WAIT = 30_000

export interface Edit<Tab> {
  tab: Tab
  /** The workflow that the host last reported, with the widget names of that moment. */
  reported?: WorkflowWithWidgetNames
  /** The canvas may hold text that the host has not reported. */
  isTyped: boolean
}

/**
 * Whether `after` looks like a different workflow. If so, `before` needs its own
 * version.
 */
function looksReplaced(before: WorkflowJson, after: WorkflowJson): boolean {
  const types = new Map(after.nodes.map(({ id, type }) => [id, type]))
  const kept = before.nodes.filter(({ id, type }) => types.get(id) === type)
  return before.id !== after.id || kept.length < before.nodes.length / 2
}

/** Holds the latest edit back until the user pauses. */
export class PendingEdit<Tab> {
  private edit: Edit<Tab> | undefined
  private pauseTimer: ReturnType<typeof setTimeout> | undefined
  private limitTimer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly delay: () => number,
    private readonly write: (edit: Edit<Tab>) => void
  ) {}

  get tab(): Tab | undefined {
    return this.edit?.tab
  }

  reported(tab: Tab, named: WorkflowWithWidgetNames): void {
    const before = this.edit?.reported?.workflow
    if (this.edit && before && looksReplaced(before, named.workflow)) {
      // The canvas shows the replacement already.
      this.edit.isTyped = false
      this.flush()
    }
    this.extend(tab).reported = named
  }

  typed(tab: Tab): void {
    this.extend(tab).isTyped = true
  }

  flush(): void {
    const { edit } = this
    this.drop()
    if (edit) this.write(edit)
  }

  drop(): void {
    clearTimeout(this.pauseTimer)
    clearTimeout(this.limitTimer)
    this.edit = this.limitTimer = undefined
  }

  private extend(tab: Tab): Edit<Tab> {
    if (this.edit?.tab !== tab) this.flush()
    clearTimeout(this.pauseTimer)
    this.pauseTimer = setTimeout(() => this.flush(), this.delay())
    this.limitTimer ??= setTimeout(() => this.flush(), LONGEST_WAIT)
    return (this.edit ??= { tab, isTyped: false })
  }
}
