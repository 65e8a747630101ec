import fc from 'fast-check'
import { expect, test } from 'vitest'

import { splitId } from '@/history/worker/format/installNames'

import { Client, DAY, Folder, graph } from './harness'

const CASES = Number(process.env.BACKTRAIL_MODEL_CASES ?? 25)

const ONE_SERVER = {
  edit: 10,
  name: 2,
  pin: 2,
  remove: 2,
  sync: 6,
  syncBoth: 2,
  syncCutShort: 2,
  fill: 1,
  free: 2,
  reopen: 1
}
const REFUSALS = { refuse: 3, allow: 1 }
const CLOCKS = { setClock: 3 }
const INSTALLS = { swap: 3, openFile: 2, reopen: 4, clear: 1, leaveEdit: 1 }
const EVERYTHING = { ...REFUSALS, ...CLOCKS, ...INSTALLS }

function movesOf(weights: Record<string, number>) {
  const moves = Object.entries(weights).map(([kind, weight]) => ({
    weight,
    arbitrary: fc.record({
      kind: fc.constant(kind),
      who: fc.constantFrom(0, 1),
      pick: fc.nat(50)
    })
  }))
  return fc.array(fc.oneof(...moves), {
    minLength: 30,
    maxLength: 70,
    size: 'max'
  })
}

/** What must be true of a version, kept without any of the store's code. */
interface Expected {
  install: Folder
  named: object
  /** The versions that its page listed when it was made. */
  after: string[]
  name?: string
  pinned?: boolean
  deleted?: boolean
}

/** Two pages, in one browser or in two, and two installs that take turns at their address. */
class Model {
  readonly installs = [new Folder(), new Folder()]
  readonly pages: Client[]
  readonly versions = new Map<string, Expected>()
  private readonly deletedBy = new Map<Client, Set<string>>()
  /** The install from which each page's tab was opened. */
  private readonly tabs = new Map<Client, Folder>()
  private count = 0
  private daysAhead?: number

  constructor(
    /** `maxVersions` of each install. */
    readonly limits: number[],
    isOneBrowser: boolean,
    readonly hasWrongClocks: boolean
  ) {
    const first = new Client(this.installs[0])
    const browser = isOneBrowser ? first.browser : undefined
    this.pages = [first, new Client(this.installs[0], browser)]
    for (const page of this.pages) {
      this.deletedBy.set(page, new Set())
      this.tabs.set(page, page.folder)
      this.configure(page)
    }
  }

  private limitOf(install: Folder) {
    return this.limits[this.installs.indexOf(install)]
  }

  /** No version is ever as old as the age limit, whatever a clock says. */
  private configure(page: Client) {
    page.configure({ maxVersions: this.limitOf(page.server), maxAgeDays: 30 })
  }

  private async listed(page: Client) {
    const histories = await page.histories()
    expect(histories.length).toBeLessThan(2)
    const versions = histories[0] ? await page.versions(histories[0].id) : []
    for (const { id } of versions) {
      expect(this.versions.get(id)?.install.id).toBe(page.folder.id)
      expect(this.deletedBy.get(page)!.has(id)).toBe(false)
    }
    return versions
  }

  private async readAll(page: Client) {
    const ids = (await this.listed(page)).map(({ id }) => id)
    for (const id of ids) {
      expect(await page.read(id)).toEqual(this.versions.get(id)!.named)
    }
    return ids
  }

  private nextGraph(page: Client) {
    const install = this.tabs.get(page)!
    return { install, named: graph(++this.count, { text: `in ${install.id}` }) }
  }

  /** With a full disk, only the server outlasts the page, so the disk is freed first. */
  private async reopen(page: Client) {
    page.isFull = false
    await page.sync()
    this.configure(page)
    await page.start()
    this.tabs.set(page, page.folder)
  }

  async play({ kind, who, pick }) {
    const page = this.pages[who]!
    const { folder } = page
    const listed = await this.listed(page)
    const id = listed[pick % listed.length]?.id
    const chosen = this.versions.get(id)
    const remove = (id: string) => {
      this.versions.get(id)!.deleted = true
      this.deletedBy.get(page)!.add(id)
    }

    if (kind === 'edit') {
      const made = this.nextGraph(page)
      page.subject.install = made.install.id
      const after = made.install === folder ? listed.map((it) => it.id) : []
      // With both clocks behind and no earlier version, nothing could tell the age.
      if (after.length === 0) page.serverSkew = Math.max(0, page.serverSkew)
      const { id } = splitId(await page.capture(made.named))
      this.versions.set(id, { ...made, after })
    } else if (kind === 'leaveEdit') {
      // The page closes with an edit in its inbox, and comes back on either install.
      page.isFull = false
      const made = this.nextGraph(page)
      page.subject.install = made.install.id
      const text = JSON.stringify(made.named)
      const job = page.job({ kind: 'capture', cause: 'edit', text })
      await page.withDatabase((db) => db.put('inbox', job))
      for (const each of this.pages) each.isFull = false
      page.server = this.installs[pick % 2]
      await this.reopen(page)
      const found = await page.engine.record({
        ...job,
        install: page.folder.id
      })
      this.versions.set(splitId(found.versionId).id, { ...made, after: [] })
    } else if (kind === 'name' && chosen) {
      chosen.name = `name ${++this.count}`
      await page.engine.annotate(id, { name: chosen.name })
    } else if (kind === 'pin' && chosen) {
      chosen.pinned = true
      await page.engine.annotate(id, { pinned: true })
    } else if (kind === 'remove' && chosen) {
      remove(id)
      await page.engine.remove([id])
    } else if (kind === 'clear' && chosen) {
      await page.sync()
      const all = await this.listed(page)
      for (const { id, pinned } of all) if (!pinned) remove(id)
      await page.engine.clear(all[0]?.historyId ?? '')
    } else if (kind === 'sync') {
      await page.sync()
    } else if (kind === 'syncBoth') {
      await Promise.all(this.pages.map((each) => each.sync()))
    } else if (kind === 'syncCutShort') {
      folder.callsLeft = pick % 8
      await page.sync()
      folder.callsLeft = Infinity
    } else if (kind === 'refuse') {
      const wanted = ['remove', 'read', 'write', 'remove', 'large'][pick % 5]
      folder.refuse = (request, _name, bytes) =>
        wanted === 'large'
          ? bytes.length > 1200 && 413
          : request === wanted && [403, 500][pick % 2]
      await page.sync()
      await page.sync()
      const files = folder.files.size
      await page.sync()
      expect(folder.files.size).toBeLessThanOrEqual(files)
    } else if (kind === 'allow') {
      folder.refuse = undefined
    } else if (kind === 'setClock') {
      // Two different days in the future would be like real use, months later.
      this.daysAhead ??= pick % 3 ? 400 : 40
      page.skew = [0, 0, this.daysAhead, -400, this.daysAhead][pick % 5] * DAY
      page.serverSkew = pick % 2 ? page.skew : 0
    } else if (kind === 'fill' || kind === 'free') {
      page.isFull = kind === 'fill'
    } else if (kind === 'swap') {
      page.server = this.installs.find((it) => it !== page.server)!
    } else if (kind === 'openFile') {
      this.tabs.set(page.openTab(), page.server)
    } else if (kind === 'reopen') {
      for (const each of this.pages) each.isFull = false
      await this.reopen(page)
      await page.sync()
      await this.readAll(page)
    }
  }

  /** Lets both pages meet the install again, and checks it from three browsers. */
  async check(install: Folder) {
    install.refuse = undefined
    for (const page of this.pages) page.isFull = false
    for (const page of [...this.pages, ...this.pages]) {
      Object.assign(page, { server: install, skew: 0, serverSkew: 0 })
      await this.reopen(page)
      await page.sync()
    }
    const fresh = new Client(install)
    this.deletedBy.set(fresh, new Set())
    const own = [...this.versions].filter(([, it]) => it.install === install)
    const alive = own.filter(([, { deleted }]) => !deleted)
    const isLimited = this.limitOf(install) < this.count
    const mustExist = alive.filter(
      ([, it]) => !isLimited || it.name || it.pinned
    )

    const lists = []
    for (const page of [...this.pages, fresh]) {
      await page.sync()
      const ids = await this.readAll(page)
      expect(alive.map(([id]) => id)).toEqual(expect.arrayContaining(ids))
      for (const [id, { name, pinned = false }] of mustExist) {
        const version = await page.engine.version(id)
        // Of two names set apart, the clocks choose.
        expect([Boolean(version.name), version.pinned]).toEqual([
          Boolean(name),
          pinned
        ])
        if (!this.hasWrongClocks) expect(version.name).toBe(name)
      }
      for (const [index, id] of ids.entries()) {
        const newer = ids.slice(0, index)
        expect(
          this.versions.get(id)!.after.filter((it) => newer.includes(it))
        ).toEqual([])
      }
      const [last, { deleted }] = own.at(-1) ?? ['', { deleted: true }]
      if (!deleted && !this.hasWrongClocks) expect(ids).toContain(last)
      const deltas = (await page.payloadKeys()).filter((it) => it.includes('.'))
      expect(deltas.map((key) => key.split('.')[0]).sort()).toEqual(
        ids.toSorted()
      )
      expect(await page.status()).toMatchObject({
        fault: undefined,
        server: 'current'
      })
      lists.push(ids)
    }
    expect(lists).toEqual([lists[0], lists[0], lists[0]])

    const { text } = install
    for (const [id, { deleted }] of own) {
      if (deleted) expect(text).not.toContain(`"${id}.`)
    }
    const other = this.installs.find((it) => it !== install)!
    expect(text).not.toContain(other.id)
  }
}

const ALL = 10_000

test.each([
  ['two machines', {}, [ALL], false],
  ['two machines that keep five versions', {}, [5], false],
  ['two pages of one browser that keep five versions', {}, [5], true],
  ['two machines whose requests are refused', REFUSALS, [ALL], false],
  ['two machines with wrong clocks', CLOCKS, [ALL], false],
  [
    'two installs in one browser, of which one keeps five versions',
    INSTALLS,
    [ALL, 5],
    true
  ],
  [
    'two installs in one browser, with refusals and wrong clocks',
    EVERYTHING,
    [5, ALL],
    true
  ],
  [
    'two installs and two machines, with refusals and wrong clocks',
    EVERYTHING,
    [ALL, 5],
    false
  ]
])(
  '%s: nothing crosses, and nothing is lost',
  (_, more, limits, isOneBrowser) =>
    fc.assert(
      fc.asyncProperty(movesOf({ ...ONE_SERVER, ...more }), async (moves) => {
        const model = new Model(limits, isOneBrowser, 'setClock' in more)
        for (const move of moves) await model.play(move)
        for (const install of model.installs.slice(0, limits.length)) {
          await model.check(install)
        }
      }),
      { seed: 20_261_219, numRuns: CASES, endOnFailure: true }
    ),
  CASES * 30_000
)
