import { defineStore } from 'pinia'
import * as v from 'valibot'
import { computed, shallowRef, watch } from 'vue'

import { setNodeMarks } from '@/host/canvas/nodeMarks'
import { whenHostHasStarted } from '@/host/extension/startUp'
import {
  addRunExtraData,
  onRunEnded,
  onRunRefused,
  onServerMessage
} from '@/host/runs/runs'
import type { RefusedRun } from '@/host/runs/runs'
import { onReconnected } from '@/host/server/client'
import { serverTime } from '@/host/server/install'
import { errorMessage } from '@/ui/log'

import { refusedFailure } from './failure/refusedFailure'
import { countedFindings, listFindings, marksOf } from './findingList'
import { parseRules, withRule, type NodeRule } from './nodeRules'
import {
  addedSchema,
  mergeReports,
  reportSchema,
  withLostRunsEnded,
  withAdded,
  type Report
} from './report'
import { useRunTabsStore } from './runTabsStore'
import { fetchReports, fetchServerState, type ServerState } from './server'
import { convertSetting, modeSetting, mutedSetting } from './settings'

/** The reports of this page's runs, and the state of the server's checker. */
export const useConformanceStore = defineStore('conformance', () => {
  const runTabs = useRunTabsStore()
  const server = shallowRef<ServerState>({ kind: 'loading' })
  const reports = shallowRef<Report[]>([])
  /** The run that the user chose to see. Without one, the latest is shown. */
  const chosenId = shallowRef<string>()
  /** The last run whose end ComfyUI announced. That message follows the run's final report. */
  const lastEndedId = shallowRef<string>()

  const status = computed(() =>
    server.value.kind === 'answered' ? server.value.status : undefined
  )
  const mode = computed(() =>
    modeSetting.value === 'server'
      ? status.value?.default_mode
      : modeSetting.value
  )
  const mutes = computed(() => parseRules(mutedSetting.value))
  const conversions = computed(() => parseRules(convertSetting.value))
  const report = computed(() => find(chosenId.value) ?? reports.value[0])
  const list = computed(
    () => report.value && listFindings(report.value, mutes.value)
  )
  const count = computed(() =>
    list.value ? countedFindings(list.value).length : 0
  )
  const marks = computed(() => {
    const marked = [report.value, ...reports.value].find(
      (it) => it && runTabs.isActive(it.prompt_id)
    )
    return marked ? marksOf(listFindings(marked, mutes.value)) : []
  })

  function find(promptId: string | undefined): Report | undefined {
    return reports.value.find((it) => it.prompt_id === promptId)
  }

  async function refresh(): Promise<void> {
    try {
      const lostIds = new Set(reports.value.map((it) => it.prompt_id))
      const state = await fetchServerState()
      const fetched = state.kind === 'answered' ? await fetchReports() : []
      for (const { prompt_id } of fetched) lostIds.delete(prompt_id)
      const known = withLostRunsEnded(reports.value, lostIds)
      reports.value = mergeReports(known, fetched)
      server.value = state
    } catch (error) {
      server.value = { kind: 'failed', reason: errorMessage(error) }
    }
  }

  /** Fetches a run's report if its end was missed, as when the page was away. */
  async function refreshIfUnfinished(promptId: string): Promise<void> {
    if (server.value.kind === 'missing' || status.value?.unsupported) return
    if ((find(promptId)?.status ?? 'running') === 'running') await refresh()
  }

  /** Counts a run's errors and warnings, each on the node that made it. */
  function countFindings(promptId: string): number {
    const counted = find(promptId)
    return counted
      ? countedFindings(listFindings(counted, mutes.value)).length
      : 0
  }

  function setMuted(rule: NodeRule, isOn: boolean): Promise<void> {
    return mutedSetting.set(JSON.stringify(withRule(mutes.value, rule, isOn)))
  }

  function setConverted(rule: NodeRule, isOn: boolean): Promise<void> {
    const rules = withRule(conversions.value, rule, isOn)
    return convertSetting.set(JSON.stringify(rules))
  }

  function receiveReport(data: unknown): void {
    const arrived = v.parse(reportSchema, data)
    if (!find(arrived.prompt_id)) chosenId.value = undefined
    reports.value = mergeReports(reports.value, [arrived])
    if (server.value.kind === 'failed') void refresh()
  }

  /** The server has no report of a run that it refused, so one is made here. */
  function receiveRefusal({ promptId, prompt, refusal }: RefusedRun): void {
    const latest = reports.value[0]?.started ?? 0
    receiveReport({
      prompt_id: promptId,
      mode: mode.value ?? 'report',
      status: 'error',
      started: Math.max(serverTime() ?? Date.now(), latest + 1),
      failure: refusedFailure(prompt, refusal),
      findings: []
    })
  }

  function receiveAdded(data: unknown): void {
    const updated = withAdded(reports.value, v.parse(addedSchema, data))
    if (updated) reports.value = updated
    else void refresh()
  }

  function start(): Promise<void> {
    runTabs.start()
    addRunExtraData('backtrail', () => ({
      mode: modeSetting.value === 'server' ? undefined : modeSetting.value,
      muted: mutes.value,
      convert: conversions.value
    }))
    onServerMessage('backtrail.report', receiveReport)
    onServerMessage('backtrail.findings', receiveAdded)
    onRunRefused(receiveRefusal)
    onRunEnded(({ promptId }) => {
      lastEndedId.value = promptId
      void refreshIfUnfinished(promptId)
    })
    onReconnected(refresh)
    watch(marks, setNodeMarks)
    return whenHostHasStarted().then(refresh)
  }

  return {
    server,
    status,
    mode,
    mutes,
    conversions,
    reports,
    chosenId,
    lastEndedId,
    report,
    list,
    count,
    find,
    refresh,
    refreshIfUnfinished,
    countFindings,
    setMuted,
    setConverted,
    start
  }
})
