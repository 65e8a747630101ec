import { defineStore } from 'pinia'
import * as v from 'valibot'
import { computed, shallowRef, watch } from 'vue'

import { onReconnected } from '@/host/client'
import { setNodeMarks } from '@/host/nodeMarks'
import { addRunExtraData, onRunEnded, onServerMessage } from '@/host/runs'
import { whenHostHasStarted } from '@/host/startUp'
import { errorMessage } from '@/ui/log'

import { parseMutes, withMute, type Mute } from './muting'
import { faultsIn, marksOf, outlineOf } from './outline'
import { newsSchema, reportSchema, type Report } from './report'
import { mergeReports, withLostRunsEnded, withNews } from './reportList'
import { useRunTabsStore } from './runTabsStore'
import { fetchReports, fetchServerState, type ServerState } from './server'
import { modeSetting, mutedSetting } from './settings'

export const useConformanceStore = defineStore('conformance', () => {
  const runTabs = useRunTabsStore()
  const server = shallowRef<ServerState>({ kind: 'loading' })
  const reports = shallowRef<Report[]>([])
  /** Until a run is chosen, and again when one starts, the latest is shown. */
  const chosenId = shallowRef<string>()
  /** A report ends just before ComfyUI tells the other features of the end. */
  const lastEndedId = shallowRef<string>()

  const status = computed(() =>
    server.value.kind === 'answered' ? server.value.status : undefined
  )
  const mode = computed(() =>
    modeSetting.value === 'server'
      ? status.value?.default_mode
      : modeSetting.value
  )
  const mutes = computed(() => parseMutes(mutedSetting.value))
  const report = computed(() => find(chosenId.value) ?? reports.value[0])
  const outline = computed(
    () => report.value && outlineOf(report.value, mutes.value)
  )
  const count = computed(() =>
    outline.value ? faultsIn(outline.value).length : 0
  )
  const marks = computed(() => {
    const marked = [report.value, ...reports.value].find(
      (it) => it && runTabs.isActive(it.prompt_id)
    )
    return marked ? marksOf(outlineOf(marked, mutes.value)) : []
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

  /** A run can end unheard: the page was away, or checking turned itself off. */
  async function complete(promptId: string): Promise<void> {
    if (server.value.kind === 'missing' || status.value?.unsupported) return
    if ((find(promptId)?.status ?? 'running') === 'running') await refresh()
  }

  /** The errors and warnings of a run, each counted where it was made. */
  function countFindings(promptId: string): number {
    const counted = find(promptId)
    const faults = counted ? faultsIn(outlineOf(counted, mutes.value)) : []
    return faults.filter(({ severity }) => severity !== 'note').length
  }

  function setMuted(mute: Mute, isOn: boolean): Promise<void> {
    return mutedSetting.set(JSON.stringify(withMute(mutes.value, mute, isOn)))
  }

  function receiveReport(data: unknown): void {
    const arrived = v.parse(reportSchema, data)
    if (!find(arrived.prompt_id)) chosenId.value = undefined
    reports.value = mergeReports(reports.value, [arrived])
    if (server.value.kind === 'failed') void refresh()
  }

  function receiveNews(data: unknown): void {
    const updated = withNews(reports.value, v.parse(newsSchema, data))
    if (updated) reports.value = updated
    else void refresh()
  }

  function start(): Promise<void> {
    runTabs.start()
    addRunExtraData('backtrail', () => ({
      mode: modeSetting.value === 'server' ? undefined : modeSetting.value,
      muted: mutes.value
    }))
    onServerMessage('backtrail.report', receiveReport)
    onServerMessage('backtrail.findings', receiveNews)
    onRunEnded(({ promptId }) => {
      lastEndedId.value = promptId
      void complete(promptId)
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
    reports,
    chosenId,
    lastEndedId,
    report,
    outline,
    count,
    refresh,
    complete,
    countFindings,
    setMuted,
    start
  }
})
