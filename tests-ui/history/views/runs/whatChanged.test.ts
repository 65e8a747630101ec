// @vitest-environment happy-dom
import '../../support/mockHost'

import { DOMWrapper } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'

import { useRunStore } from '@/history/runs/runStore'
import { exportBackup } from '@/history/views/files/exportBackup'
import { createJob } from '@/history/views/files/job'
import EnvironmentChanges from '@/history/views/runs/environment/EnvironmentChanges.vue'
import { listRuns } from '@/history/views/runs/runsApi'
import { changesSinceGoodRun } from '@/history/views/runs/whatChanged'

import { mountInPage } from '../../../support/mount'
import { emit, host, user } from '../../support/fakeHost'
import { openPage, settled } from '../../support/page'
import { restoreInto } from '../files/memoryStore'
import { environment, pack } from './environments'

/** What the server says of its environment. Without one, it is that of release 0.1.0. */
let answer: object | undefined

vi.mock('@/host/server/server', async (original) => ({
  ...(await original()),
  fetchServer: async () =>
    Response.json(answer ?? null, { status: answer ? 200 : 405 })
}))

async function start() {
  const page = await openPage()
  useRunStore().start({
    countFindings: async () => 0,
    valuesOfRun: async () => undefined,
    codeOfFailure: async () => ({ raisedIn: 'Unused' })
  })
  await page.open('A')
  return page
}

function run(promptId: string, outcome: string, changes?: object) {
  const { nodePacks: packs, files, ...rest } = environment(changes)
  answer = changes && { environment: rest, uses: { packs, files } }
  user.queue(
    promptId,
    outcome === 'refused' ? { refusal: { reason: 'No' } } : {}
  )
  host.queue.delete(promptId)
  if (outcome !== 'refused') emit('ended', { promptId, outcome, nodeId: '1' })
}

const update = { comfyui: '0.31.0', packs: { Unused: pack('2') } }

test('the port compares a failure with the last good run, not with the last run', async () => {
  await start()
  run('good', 'success', {})
  run('first failure', 'error', update)
  run('bad', 'error', update)
  expect(await changesSinceGoodRun('bad')).toMatchObject({
    workflowNote: 'The workflow is unchanged.',
    likeliest: [
      { text: 'The pack Unused was updated', detail: '1.0 → 2', touched: true },
      { text: 'ComfyUI was updated', touched: false }
    ]
  })
  expect(await changesSinceGoodRun('good')).toBeUndefined()
})

test('a good run from before environments were kept has an unknown one', async () => {
  await start()
  run('good', 'success')
  user.setCfg(1)
  run('bad', 'error', update)
  expect(await changesSinceGoodRun('bad')).toMatchObject({
    likeliest: [{ text: expect.stringContaining('cfg') }],
    environmentNote: 'The environment of the last good run is unknown.'
  })
})

test('scripts get the runs with their environments, also from a backup', async () => {
  const { snapshots } = await start()
  run('old', 'success')
  run('good', 'success', {})
  run('no', 'refused', update)
  const runs = await listRuns()
  expect(runs).toMatchObject([
    {
      outcome: 'refused',
      failure: { reason: 'No' },
      environment: { comfyui: '0.31.0' }
    },
    { outcome: 'success', environment: { ...environment(), frontend: null } },
    { promptId: 'old', environment: null }
  ])
  await expect(listRuns(5)).rejects.toThrow('historyId must be a string')

  const { zip } = await exportBackup(
    snapshots,
    snapshots.histories,
    () => false,
    createJob()
  )
  await snapshots.clear(runs[0].historyId)
  await settled()
  expect(await listRuns(runs[0].historyId)).toEqual([])
  await restoreInto(snapshots, zip)
  const kept = ({ promptId, outcome, failure, environment }) => [
    promptId,
    outcome,
    failure,
    environment
  ]
  const byId = (list) => list.map(kept).sort()
  expect(byId(await listRuns(runs[0].historyId))).toEqual(byId(runs))
})

test.each([
  [3, 4, 0],
  [4, 1, 1]
])(
  'a tail of %i packages leaves %i lines and %i folds',
  async (count, lines, folds) => {
    const change = (kind, rank) => ({
      rank,
      change: { kind, name: 'x', event: 'added' }
    })
    const changes = [
      change('pack', 'inUse'),
      ...Array(count).fill(change('package', 'otherPackage'))
    ]
    mountInPage(EnvironmentChanges, { props: { environment: { changes } } })
    const body = new DOMWrapper(document.body)
    expect([body.findAll('li').length, body.findAll('button').length]).toEqual([
      lines,
      folds
    ])
    await body.findAll('button')[0]?.trigger('click')
    expect(body.findAll('li')).toHaveLength(count + 1)
  }
)
