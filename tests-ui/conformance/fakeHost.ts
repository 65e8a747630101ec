/**
 * Runs the Diagnose tab's stores against a server and tabs that are plain objects.
 * Import it first.
 */
import { flushPromises } from '@vue/test-utils'
import { onTestFinished, vi } from 'vitest'

import {
  convertSetting,
  modeSetting,
  mutedSetting
} from '@/conformance/settings'

import { installFakeApp } from '../support/fakeApp'
import { addTab } from '../support/fakeWorkflows'

const hooks = vi.hoisted(() => ({}))

vi.mock('@/host/workflows/workflows', () => import('../support/fakeWorkflows'))
vi.mock('@/host/extension/startUp', () => ({
  whenHostHasStarted: async () => {}
}))
vi.mock('@/host/canvas/nodeMarks', () => ({
  setNodeMarks: (marks) => (hooks.marks = marks)
}))
vi.mock('@/host/runs/runs', () => ({
  addRunExtraData: (_key, read) => (hooks.extraData = read),
  onServerMessage: (type, listener) => (hooks[type] = listener),
  onRunQueued: (listener) => hooks.queued.push(listener),
  onRunRefused: (listener) => hooks.refused.push(listener),
  onRunEnded: (listener) => hooks.ended.push(listener),
  queueRun: async () => hooks.queueRun()
}))

const versions = { backtrail: '1', comfyui: '2', python: '3', torch: '4' }

export function createHost() {
  const app = installFakeApp(modeSetting, mutedSetting, convertSetting)
  Object.assign(hooks, {
    marks: [],
    queued: [],
    refused: [],
    ended: [],
    queueRun: vi.fn()
  })
  const server = {
    code: 200,
    status: {
      default_mode: 'report',
      problem: null,
      unsupported: null,
      versions
    },
    reports: []
  }
  app.api.fetchApi.mockImplementation(async (route: string) => {
    const answer = route.endsWith('/status') ? server.status : server.reports
    return new Response(JSON.stringify(answer), { status: server.code })
  })
  onTestFinished(() => sessionStorage.clear())
  const tab = addTab('faulty', {
    id: 'root',
    nodes: [{ id: 1, type: 'Type1', title: '<b>Maker' }]
  })

  /** Delivers a message of the socket, or the host's event `ended`. */
  async function send(type: string, data: object) {
    for (const listener of [hooks[type]].flat()) listener(data)
    await flushPromises()
  }

  return {
    ...app,
    server,
    tab,
    send,
    queueRun: hooks.queueRun,
    extraData: () => hooks.extraData(),
    markedIds: () => hooks.marks.map((mark) => mark.executionId),
    /** Queues a run from a tab, and has the server report on it. */
    run(report, from = tab) {
      const queued = {
        promptId: report.prompt_id,
        tab: from,
        workflow: from.state
      }
      for (const listener of hooks.queued) listener(queued)
      return send('backtrail.report', report)
    }
  }
}
