import 'fake-indexeddb/auto'

import { openDB } from 'idb'
import { beforeEach } from 'vitest'

import { applyListChanges, EMPTY_LIST } from '@/history/client/historyList'
import { Engine } from '@/history/storage/engine'
import { newId } from '@/history/storage/ids'
import { parseJson, stringifyJson } from '@/workflow/json'

export const DAY = 86_400_000

/** The server's folder. Each call takes a turn of the event loop, as a request does. */
export class Folder {
  files = new Map<string, Uint8Array<ArrayBuffer>>()
  /** The server goes down after this many more calls. */
  callsLeft = Infinity
  reads = 0

  private async request() {
    await new Promise(setImmediate)
    if (this.callsLeft-- <= 0) throw new Error('The server is down')
  }

  list = async () => {
    await this.request()
    return [...this.files].map(([name, { length }]) => ({ name, size: length }))
  }

  read = async (name: string) => {
    await this.request()
    this.reads++
    return this.files.get(name)
  }

  write = async (name: string, bytes: Uint8Array<ArrayBuffer>) => {
    await this.request()
    this.files.set(name, bytes)
    // The answer can be lost too.
    await this.request()
  }

  remove = async (name: string) => {
    await this.request()
    this.files.delete(name)
  }

  get bytes() {
    return [...this.files.values()].reduce((sum, { length }) => sum + length, 0)
  }
}

export const clock = { now: 0 }
const fullDatabases = new Set<string>()

beforeEach(() => {
  clock.now = 1000 * DAY
  const { put } = IDBObjectStore.prototype
  IDBObjectStore.prototype.put = function (...args) {
    if (fullDatabases.has(this.transaction.db.name)) {
      throw new DOMException('Full', 'QuotaExceededError')
    }
    return put.apply(this, args)
  }
  return () => (IDBObjectStore.prototype.put = put)
})

export function graph(cfg: unknown = 7, more: object = {}) {
  const node = (id: number, type: string, widgets_values: unknown[]) => ({
    id,
    type,
    pos: [id * 300, 0],
    size: [200, 100],
    widgets_values
  })
  const { seed = 1, x = 300, width = 200, text = 'a cat', ...rest } = more
  const words = Array.from({ length: 150 }, (_, i) => (i * 7919) % 1009)
  return {
    workflow: {
      id: 'graph',
      nodes: [
        { ...node(1, 'KSampler', [seed, cfg]), pos: [x, 0], size: [width, 99] },
        node(2, 'CLIPTextEncode', [text]),
        node(3, 'Note', [words.join(' ')])
      ],
      links: [],
      ...rest
    },
    widgetNames: { 1: ['seed', 'cfg'], 2: ['text'], 3: ['text'] }
  }
}

/** A page with one tab. Pages with the same `databaseName` are in one browser. */
export class Client {
  engine!: Engine
  subject
  historyId = ''
  /** How far this machine's clock is ahead of the true time. */
  skew = 0
  /** The same for the server, which is often the same machine. */
  serverSkew = 0
  settings = { maxVersions: 10_000, maxAgeDays: 0, serverCopy: true }

  constructor(
    readonly folder = new Folder(),
    readonly databaseName = newId()
  ) {
    this.reopen()
  }

  reopen() {
    const { databaseName, folder } = this
    this.engine = new Engine({
      databaseName,
      remote: folder,
      onChange: () => {},
      now: () => ++clock.now + this.skew
    })
    this.openTab()
    return this.configure()
  }

  openTab(subject: object = {}) {
    const file = {
      name: 'A',
      path: 'A.json',
      saved: true,
      fileGraphId: 'graph'
    }
    this.subject = { key: newId(), ...file, ...subject }
    return this
  }

  configure(settings: object = {}) {
    this.engine.configure(Object.assign(this.settings, settings))
    return this
  }

  set isFull(isFull: boolean) {
    fullDatabases[isFull ? 'add' : 'delete'](this.databaseName)
  }

  job(request: object) {
    const { subject } = this
    const time = (clock.now += 1000) + this.skew
    const serverTime = clock.now + this.serverSkew
    return { id: newId(), time, serverTime, subject, ...request }
  }

  record(request: object) {
    return this.engine.record(this.job(request))
  }

  async capture(named: object, cause = 'edit', more: object = {}) {
    const text = stringifyJson(named)
    const result = await this.record({ kind: 'capture', cause, text, ...more })
    this.historyId = result.historyId!
    return result.versionId!
  }

  async captureMany(count: number, from = 0) {
    const ids = []
    for (let cfg = from; cfg < from + count; cfg++) {
      ids.push(await this.capture(graph(cfg)))
    }
    return ids
  }

  async list(historyId = this.historyId) {
    return applyListChanges(EMPTY_LIST, await this.engine.list(historyId))
  }

  async versions(historyId = this.historyId) {
    return (await this.list(historyId)).versions
  }

  async ids(historyId = this.historyId) {
    return (await this.versions(historyId)).map(({ id }) => id)
  }

  async read(versionId: string) {
    return parseJson(await this.engine.text(versionId))
  }

  async status() {
    return (await this.engine.overview()).status
  }

  async histories() {
    return (await this.engine.overview()).histories
  }

  sync() {
    return this.engine.catchUp()
  }

  async withDatabase(use) {
    const database = await openDB(this.databaseName)
    try {
      return await use(database)
    } finally {
      database.close()
    }
  }

  payloadKeys(): Promise<string[]> {
    return this.withDatabase((database) => database.getAllKeys('payloads'))
  }
}
