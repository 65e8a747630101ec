import 'fake-indexeddb/auto'

import { gunzipSync } from 'node:zlib'

import { openDB } from 'idb'
import { beforeEach } from 'vitest'

import { applyListChanges, EMPTY_LIST } from '@/history/client/historyList'
import { Engine } from '@/history/worker/engine'
import { newId } from '@/history/worker/format/ids'
import { databaseNames } from '@/history/worker/format/installNames'
import { refusalError } from '@/history/worker/sync/serverRequests'
import { parseJson, stringifyJson } from '@/workflow/json'

export const DAY = 86_400_000

/** An install's folder on the server. Each call takes a turn of the event loop, as a request does. */
export class Folder {
  id = newId()
  aliases: string[] = []
  files = new Map<string, Uint8Array<ArrayBuffer>>()
  workflows = new Map<string, object>()
  /** The server goes down after this many more calls. */
  callsLeft = Infinity
  /** Gives the status with which a proxy refuses a request, or `cut` to drop it. */
  refuse?: (request: string, name: string, bytes) => number | string | false
  reads = 0

  private async request(request = '', name = '', bytes = new Uint8Array()) {
    await new Promise(setImmediate)
    if (this.callsLeft-- <= 0) throw new Error('The server is down')
    const answer = request && this.refuse?.(request, name, bytes)
    if (answer === 'cut') throw new Error('The connection was dropped')
    if (answer) throw refusalError(answer)
  }

  list = async () => {
    await this.request('list')
    return [...this.files].map(([name, { length }]) => ({ name, size: length }))
  }

  read = async (name: string) => {
    await this.request('read', name)
    this.reads++
    return this.files.get(name)
  }

  write = async (name: string, bytes: Uint8Array<ArrayBuffer>) => {
    await this.request('write', name, bytes)
    this.files.set(name, bytes)
    // The answer can be lost too.
    await this.request()
  }

  remove = async (name: string) => {
    await this.request('remove', name)
    this.files.delete(name)
  }

  readWorkflow = async (path: string) => {
    await this.request('read', path)
    const workflow = this.workflows.get(path)
    return workflow && new TextEncoder().encode(JSON.stringify(workflow))
  }

  /** All that the files hold. */
  get text() {
    return [...this.files.values()].map((it) => gunzipSync(it)).join()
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

/** A page with one tab. Pages with the same `browser` share its databases. */
export class Client {
  engine!: Engine
  subject
  historyId = ''
  /** How far this machine's clock is ahead of the true time. */
  skew = 0
  /** The same for the server, which is often the same machine. */
  serverSkew = 0
  settings = { maxVersions: 10_000, maxAgeDays: 0, serverCopy: true }

  /** The install that answers at the page's address now. */
  server: Folder

  constructor(
    public folder = new Folder(),
    readonly browser = newId()
  ) {
    this.server = folder
    this.reopen()
  }

  get databaseName() {
    return databaseNames('default', this.browser).of(this.folder.id)
  }

  /** Loads the page again, from the server that answers now. */
  reopen() {
    const folder = (this.folder = this.server)
    // The server's own check, which refuses a request that names another install.
    const guarded = (name: string) => [
      name,
      (...args) =>
        this.server === folder
          ? folder[name](...args)
          : Promise.reject(refusalError(412))
    ]
    const requests = ['list', 'read', 'write', 'remove', 'readWorkflow']
    this.engine = new Engine({
      install: { id: folder.id, aliases: folder.aliases, user: 'default' },
      prefix: this.browser,
      remote: Object.fromEntries(requests.map(guarded)),
      onChange: () => {},
      now: () => ++clock.now + this.skew
    })
    this.openTab()
    return this.configure()
  }

  /** Opens the page as the browser does, with its migrations and its inbox. */
  async start() {
    await this.reopen().engine.start()
    return this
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
    const install = this.server.id
    return { id: newId(), time, serverTime, install, subject, ...request }
  }

  async record(request: object) {
    const { subject } = this
    const result = await this.engine.record(this.job(request))
    subject.install = result.install
    return result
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
    return this.engine.sync()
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
