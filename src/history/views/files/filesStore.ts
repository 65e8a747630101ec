import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

import type { WorkflowHandle } from '@/host/workflows/workflows'
import { createSerial } from '@/util/serial'

import { createJob, type Job, type Progress } from './job'
import type { Proposal } from './proposeValues'

export interface Question<Id extends string = string> {
  title: string
  message: string
  /** The first is the default. */
  choices: { id: Id; icon: string; label: string; hint: string }[]
}

export interface ValueOffer extends Proposal {
  fileName: string
  /** The tab that the changes were worked out for. */
  tab: WorkflowHandle | undefined
}

/** Thrown when the user cancels. It is not reported as a failure. */
export class Cancelled extends Error {
  override readonly name = 'AbortError'

  constructor(readonly stage?: Progress['stage']) {
    super('Cancelled')
  }
}

/** The running job, the open question and the offered values, as the dialogs show them. */
export const useFilesStore = defineStore('files', () => {
  const progress = shallowRef<Progress>()
  const question = shallowRef<Question & { answer(id?: string): void }>()
  const valueOffer = shallowRef<ValueOffer>()
  let controller: AbortController | undefined
  const inTurn = createSerial()

  async function perform<T>(work: (job: Job) => Promise<T>): Promise<T> {
    const { signal } = (controller = new AbortController())
    const job = createJob(signal, (now) => (progress.value = now))
    job.begin('reading')
    try {
      return await work(job)
    } catch (error) {
      throw signal.aborted ? new Cancelled(progress.value?.stage) : error
    } finally {
      progress.value = undefined
    }
  }

  /**
   * Runs a job after the earlier ones, so that the progress card shows the one
   * that Cancel stops.
   */
  function run<T>(work: (job: Job) => Promise<T>): Promise<T> {
    return inTurn(() => perform(work))
  }

  function cancel(): void {
    controller?.abort()
  }

  /** Asks the user, and rejects with `Cancelled` if the dialog is closed. */
  function ask<Id extends string>(asked: Question<Id>): Promise<Id> {
    question.value?.answer()
    return new Promise((resolve, reject) => {
      question.value = {
        ...asked,
        answer(id) {
          question.value = undefined
          if (id) resolve(id as Id)
          else reject(new Cancelled())
        }
      }
    })
  }

  return { progress, question, valueOffer, run, cancel, ask }
})
