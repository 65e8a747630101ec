import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, expect, it, vi } from 'vitest'

import { Cancelled, useFilesStore } from '@/history/views/files/filesStore'

const question = (title: string) => ({ title, message: '', choices: [] })

/** A job that works until it is cancelled. */
const endless = (stage) => async (job) => {
  job.begin(stage, 5)
  for (;;) await job.advance()
}

beforeEach(() => void setActivePinia(createPinia()))

it('shows progress only while a job runs', async () => {
  const files = useFilesStore()
  const seen = await files.run(async (job) => {
    job.begin('importing', 3)
    return files.progress
  })
  expect(seen).toEqual({ stage: 'importing', done: 0, total: 3 })
  expect(files.progress).toBeUndefined()
})

it('passes on a failure, and still runs the next job', async () => {
  const files = useFilesStore()
  const failed = files.run(() => Promise.reject(new Error('Disk full')))
  const next = files.run(async () => 'done')
  await expect(failed).rejects.toThrow('Disk full')
  expect(await next).toBe('done')
})

it('cancels only the job that is shown', async () => {
  const files = useFilesStore()
  const first = files.run(endless('importing')).catch((error) => error)
  const second = files.run(endless('exporting')).catch((error) => error)

  await vi.waitFor(() => expect(files.progress?.done).toBeGreaterThan(0))
  files.cancel()
  expect(await first).toEqual(new Cancelled('importing'))
  await vi.waitFor(() => expect(files.progress?.stage).toBe('exporting'))
  files.cancel()
  expect(await second).toEqual(new Cancelled('exporting'))
})

it('returns the answer to a question, and closes it', async () => {
  const files = useFilesStore()
  const answer = files.ask(question('Keep?'))
  files.question.answer('keep')
  expect(await answer).toBe('keep')
  expect(files.question).toBeUndefined()
})

it('cancels a question that another replaces', async () => {
  const files = useFilesStore()
  const first = files.ask(question('First'))
  void files.ask(question('Second'))
  await expect(first).rejects.toBeInstanceOf(Cancelled)
  expect(files.question.title).toBe('Second')
})
