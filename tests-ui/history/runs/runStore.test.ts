// @vitest-environment happy-dom
import '../support/mockHost'

import { expect, test, vi } from 'vitest'

import { useRunStore } from '@/history/runs/runStore'

import { emit, host, user } from '../support/fakeHost'
import { openPage, settled } from '../support/page'

/** What Backtrail's Python side answers, by route. */
const answers = new Map<string, object>()

vi.mock('@/host/server/server', async (original) => ({
  ...(await original()),
  fetchServer: async (route) =>
    Response.json(answers.get(route) ?? null, {
      status: answers.has(route) ? 200 : 404
    })
}))

const named = (name: string) => ({ backtrail_snapshot: [[name, 'AAAA']] })

function end(promptId: string, outcome = 'success', more = {}) {
  host.queue.delete(promptId)
  emit('ended', { promptId, outcome, ...more })
}

async function start(countFindings = async () => 0) {
  const page = await openPage()
  const runs = useRunStore()
  answers.clear()
  runs.start({
    countFindings,
    valuesOfRun: async (promptId) => JSON.stringify({ of: promptId }),
    codeOfFailure: async () => ({ raisedIn: 'Pack', touched: ['Pack'] })
  })
  await page.open('A')
  return { ...page, runs }
}

test('a run that ends before it is recorded gets its outcome, name and thumbnail', async () => {
  const { snapshots, stored, worker } = await start(async () => 2)
  const answer = worker.hold('record')
  user.setCfg(1)
  void snapshots.flush()
  await answer.reached
  user.setCfg(2)
  user.queue('short')
  emit('output', { promptId: 'short', output: named('Blue') })
  end('short', 'error', { nodeId: '8:3' })
  await settled()
  answer.release()

  expect((await stored())[0]).toMatch(/ 2$/)
  const [version] = snapshots.versions
  expect(version.name).toBe('Blue')
  expect(snapshots.runs).toMatchObject([
    {
      versionId: version.id,
      seeds: ['41'],
      outcome: 'error',
      failedNodeId: '8:3',
      failure: { kind: 'raised', raisedIn: 'Pack', touched: ['Pack'] },
      findings: 2,
      hasThumbnail: true
    }
  ])
})

test('a run stays with its workflow when the user has moved on', async () => {
  const { snapshots, open } = await start()
  const a = snapshots.activeHistoryId
  user.queue('slow')
  await open('B')
  end('slow')
  await settled()
  expect(snapshots.runs).toEqual([])
  expect(await snapshots.listRuns(a)).toMatchObject([{ outcome: 'success' }])
})

test('the outcome is kept when findings cannot be counted', async () => {
  const { snapshots } = await start(() => Promise.reject(new Error('No part')))
  user.queue('run')
  end('run')
  await settled()
  expect(snapshots.runs).toMatchObject([{ outcome: 'success' }])
})

test('runs of a pause and of other pages leave no trace', async () => {
  const { snapshots } = await start()
  snapshots.isPaused = true
  user.queue('paused')
  for (const promptId of ['paused', 'foreign']) {
    emit('output', { promptId, output: named('Blue') })
    end(promptId)
  }
  await settled()
  expect(snapshots.runs).toEqual([])
  expect(snapshots.versions.map(({ name }) => name)).toEqual([undefined])
})

test('ends that the page missed are fetched, if the server still has them', async () => {
  const { snapshots, runs } = await start()
  for (const id of ['finished', 'forgotten', 'waiting']) user.queue(id)
  await settled()
  host.queue = new Set(['waiting'])
  host.finishedRuns.set('finished', {
    end: { promptId: 'finished', outcome: 'success' },
    outputs: [named('Wide')]
  })
  emit('queueEmpty')
  await settled()
  expect(snapshots.runs.map((it) => `${it.promptId} ${it.outcome}`)).toEqual([
    'waiting pending',
    'forgotten pending',
    'finished success'
  ])
  expect([...runs.forgotten]).toEqual(['forgotten'])
  expect(snapshots.versions[0].name).toBe('Wide')
})

test('the last good run is found by a listener that hears of the failure first', async () => {
  const { runs } = await start()
  user.queue('good')
  end('good')
  user.setCfg(1)
  user.queue('bad')
  await settled()
  const found = runs.findGoodRunBefore('bad')
  end('bad', 'error', { nodeId: '1' })
  expect(await found).toMatchObject({
    good: { promptId: 'good' },
    bad: { outcome: 'error' }
  })
})

test('each run keeps the environment of its own moment', async () => {
  const { snapshots } = await start()
  user.queue('without')
  for (const torch of ['2.1', '2.2']) {
    answers.set('/backtrail/environment', { environment: { torch }, uses: {} })
    user.queue(torch)
  }
  await settled()
  const texts = snapshots.runs.map((it) =>
    snapshots.runAttachment(it, 'environment')
  )
  expect(await Promise.all(texts)).toEqual([
    '{"torch":"2.2","frontend":null}',
    '{"torch":"2.1","frontend":null}',
    undefined
  ])
})

test('a refused run is a failure, with its node and reason', async () => {
  const { runs } = await start()
  user.queue('good')
  end('good')
  user.setCfg(-1)
  const refusal = { nodeId: '1', nodeType: 'KSampler', reason: 'Too small' }
  user.queue('refused', { refusal })
  emit('queueEmpty')
  expect(await runs.findGoodRunBefore('refused')).toMatchObject({
    good: { promptId: 'good' },
    bad: {
      outcome: 'error',
      failedNodeId: '1',
      failure: { kind: 'refused', nodeType: 'KSampler', reason: 'Too small' }
    }
  })
})

test('a run in which the server died names its node, also from another workflow', async () => {
  const { runs, open } = await start()
  user.queue('good')
  end('good')
  user.queue('fatal')
  user.queue('never began')
  await open('B')
  host.queue.delete('never began')
  answers.set('/backtrail/crashes', [
    { prompt_id: 'fatal', failure: { node_id: '1', node_type: 'KSampler' } }
  ])
  expect((await runs.findGoodRunBefore('fatal')).bad).toMatchObject({
    outcome: 'error',
    failedNodeId: '1',
    failure: { kind: 'died' }
  })
  expect(await runs.findGoodRunBefore('never began')).toBeUndefined()
})

test('the last good run keeps its values while later ones come and go', async () => {
  const { snapshots } = await start()
  const ids = ['old', 'good', 'a', 'b', 'c', 'd', 'e']
  for (const id of ids) {
    user.queue(id)
    end(id, id.length > 1 ? 'success' : 'error')
    await settled()
  }

  const texts = await Promise.all(
    snapshots.runs.map((run) => snapshots.runAttachment(run, 'values'))
  )
  const kept = texts.flatMap((text) => (text ? JSON.parse(text).of : []))
  expect(kept).toEqual(['e', 'd', 'c', 'b', 'good'])
})
