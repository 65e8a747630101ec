import fc from 'fast-check'
import { describe, expect, it } from 'vitest'

import {
  graphOf,
  instancesOf,
  nearestTrail,
  placeAt,
  trailTo,
  type Place
} from '@/navigation/place'
import {
  canGo,
  stepsPastMissing,
  likelyTrails,
  listStorage,
  recentPlaces,
  transition,
  type BackForwardList,
  type ListEvent
} from '@/navigation/backForwardList'

const empty: BackForwardList = { entries: [], cursor: -1 }
const view = (x: number) => ({ x, y: 0, scale: 1 })

function at(workflow: string, ...graphs: string[]): Place {
  const trail = graphs.map((graph) => ({ instance: graph, graph, name: graph }))
  return { workflow, trail }
}

function run(list: BackForwardList, ...events: ListEvent[]) {
  return events.reduce(transition, list)
}

function visit(...places: Place[]) {
  return run(
    empty,
    ...places.map(
      (place, key) =>
        ({ type: 'moved', key: `${key}`, place, cause: 'canvas' }) as const
    )
  )
}

describe('against a list and a cursor', () => {
  /** Instance id to subgraph. S has two instances, and all tabs share all ids. */
  const layout = {
    root: { 1: 'A', 2: 'B' },
    A: { 3: 'S' },
    B: { 4: 'S' },
    S: {}
  }
  const graphAt = (path: string[]) =>
    path.reduce((graph, id) => layout[graph][id], 'root')

  /** The tabs and the canvas, which the model and the list both watch. */
  class Editor {
    tabs = [0, 1, 2].map((n) => ({
      name: `${n}`,
      isSaved: n < 2,
      isLost: false,
      deleted: new Set<string>(),
      path: [] as string[]
    }))
    tab = this.tabs[0]!

    instances(graph: string) {
      return Object.entries<string>(layout[graph]).filter(
        ([, type]) => !this.tab.deleted.has(type)
      )
    }

    outline() {
      const nodes = (graph: string) =>
        this.instances(graph).map(([id, type]) => ({ id, type }))
      const subgraphs = ['A', 'B', 'S'].map((id) => ({
        id,
        name: id,
        nodes: nodes(id)
      }))
      return { nodes: nodes('root'), definitions: { subgraphs } }
    }

    /** Of the ways that still exist: this one, another to its graph, or one above. */
    nearest(path: string[]): string[] {
      const exists = (way: string[]) =>
        way.every(
          (_, depth) => !this.tab.deleted.has(graphAt(way.slice(0, depth + 1)))
        )
      const trails = [path, ['1', '3'], ['2', '4']]
      return (
        trails.find((way) => graphAt(way) === graphAt(path) && exists(way)) ??
        this.nearest(path.slice(0, -1))
      )
    }
  }

  const step = fc.record({
    kind: fc.constantFrom(
      ...['enter', 'enter', 'enter', 'leave', 'switch', 'close', 'delete'],
      ...['rename', 'pan', 'undo', 'back', 'back', 'back', 'forward', 'forward']
    ),
    n: fc.nat(5)
  })

  it('agrees after any sequence of moves', () => {
    const seen = { detours: 0, deletedGraphs: 0, views: 0 }
    const agrees = (steps: { kind: string; n: number }[]) => {
      const editor = new Editor()
      const model = [{ tab: editor.tab, path: [] as string[], x: 0 }]
      let cursor = 0
      let list = visit({ ...at('0'), view: view(0) })
      let serial = 0
      let x = 0
      const apply = (event: ListEvent) => (list = transition(list, event))
      const rename = (tab: Editor['tab'], to: string) => {
        apply({ type: 'renamed', from: tab.name, to })
        tab.name = to
      }

      // The list is told only what the host tells: a graph and what was opened.
      function report(cause: 'canvas' | 'load', opened: string[] = []) {
        const { name, path } = editor.tab
        const graph = path.length ? graphAt(path) : null
        const trail = trailTo(
          editor.outline(),
          graph,
          likelyTrails(list, name, opened)
        )!
        const place = {
          ...placeAt(name, editor.outline(), trail),
          view: view(x)
        }
        apply({ type: 'moved', key: `k${serial++}`, place, cause })
      }
      function move(tab: Editor['tab'], path: string[], opened?: string[]) {
        const cause = tab === editor.tab ? 'canvas' : 'load'
        editor.tab = tab
        tab.path = path
        x = 0
        model.splice(++cursor, Infinity, { tab, path, x })
        report(cause, opened)
      }
      function traverse(direction: number) {
        expect(canGo(list, direction)).toBe(cursor + direction in model)
        if (!canGo(list, direction)) return
        let target = cursor + direction
        while (model[target]?.tab.isLost) target += direction
        const origin = cursor
        if (model[target]) cursor = target

        const go = (steps: number) =>
          apply({
            type: 'traversed',
            key: list.entries[list.cursor + steps]!.key
          })
        go(direction)
        while (list.entries[list.cursor]!.place.workflow.startsWith('lost')) {
          seen.detours++
          go(stepsPastMissing(list))
        }
        if (cursor === origin) return

        const wanted = model[cursor]!
        editor.tab = wanted.tab
        editor.tab.path = editor.nearest(wanted.path)
        const survives = graphAt(editor.tab.path) === graphAt(wanted.path)
        if (survives) wanted.path = editor.tab.path
        else seen.deletedGraphs++
        x = survives ? wanted.x : 0
        if (x) seen.views++

        const { key, place } = list.entries[list.cursor]!
        const outline = editor.outline()
        const reached = placeAt(
          place.workflow,
          outline,
          nearestTrail(outline, place)
        )
        const kept = graphOf(reached) === graphOf(place) ? place.view : view(0)
        apply({ type: 'shown', key, place: { ...reached, view: kept } })
      }

      for (const { kind, n } of steps) {
        const { tab } = editor
        const inside = editor.instances(graphAt(tab.path))
        const [instance, subgraph] = inside[n % inside.length] ?? []
        const others = editor.tabs.filter((it) => it !== tab && !it.isLost)
        const other = others[n % others.length]!

        if (kind === 'enter' && instance)
          move(tab, [...tab.path, instance], [instance])
        if (kind === 'leave' && tab.path.length)
          move(tab, tab.path.slice(0, -1))
        if (kind === 'switch' || kind === 'close') {
          // The host remembers a tab's graph, but not which of two trails led there.
          move(other, other.path.slice(0, 1))
        }
        if (kind === 'close') {
          tab.path = []
          tab.isLost = !tab.isSaved
          if (tab.isLost) rename(tab, `lost${serial++}`)
        }
        if (kind === 'delete' && subgraph) tab.deleted.add(subgraph)
        if (kind === 'rename') rename(tab, `renamed${serial++}`)
        if (kind === 'undo') report('load')
        if (kind === 'pan') {
          x = n + 1
          if (graphAt(model[cursor]!.path) === graphAt(tab.path))
            model[cursor]!.x = x
          apply({ type: 'viewed', view: view(x) })
        }
        if (kind === 'back') traverse(-1)
        if (kind === 'forward') traverse(1)

        const flat = (place: Place) => [
          place.workflow,
          instancesOf(place),
          place.view?.x
        ]
        expect({
          entries: list.entries.map(({ place }) => flat(place)),
          cursor: list.cursor,
          shown: flat(list.shown!.place)
        }).toEqual({
          entries: model.map(({ tab, path, x }) => [tab.name, path, x]),
          cursor,
          shown: [editor.tab.name, editor.tab.path, x]
        })
      }
    }

    fc.assert(
      fc.property(fc.array(step, { maxLength: 60, size: 'max' }), agrees),
      {
        seed: 7,
        numRuns: 500
      }
    )
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(20)
  })
})

describe('transition', () => {
  const jump = (key: string, x: number): ListEvent => ({
    type: 'moved',
    key,
    cause: 'jump',
    place: { ...at('a'), view: view(x), node: { id: '1', title: 'One' } }
  })

  it('adds an entry for a jump within a graph, unless it goes nowhere', () => {
    const { entries } = run(
      visit(at('a')),
      jump('x', 5),
      jump('y', 5),
      jump('z', 90)
    )
    expect(entries.map(({ key }) => key)).toEqual(['0', 'x', 'z'])
  })

  it('adds none when undo takes the open subgraph away', () => {
    const { entries } = run(visit(at('a'), at('a', 'A')), {
      type: 'moved',
      key: 'x',
      cause: 'load',
      place: at('a')
    })
    expect(entries).toEqual([
      { key: '0', place: at('a') },
      { key: '1', place: at('a') }
    ])
  })

  it('keeps the newest hundred entries', () => {
    const { entries, cursor } = visit(
      ...Array.from({ length: 130 }, (_, n) => at(`${n}`))
    )
    expect([entries.length, entries[cursor]!.key]).toEqual([100, '129'])
  })

  it('puts a lost older entry in front and keeps the way forward', () => {
    const entry = { key: 'x', place: at('b') }
    const list = run(visit(at('a')), {
      type: 'adopted',
      entry,
      isOlder: true
    })
    expect(list.entries.map(({ key }) => key)).toEqual(['x', '0'])
    expect(list.cursor).toBe(0)
  })
})

it('never steps out of the page that is open', () => {
  const entry = { key: 'x', place: at('b'), start: 'open' } as const
  const list = run(visit(at('a')), {
    type: 'adopted',
    entry,
    isOlder: false
  })
  expect(canGo(list, -1)).toBe(false)
  expect(canGo({ ...list, cursor: 0 }, 1)).toBe(false)
})

it('remembers the way into a shared subgraph across a tab switch', () => {
  const list = visit(at('a', 'B', 'S'), at('b', 'A', 'S'))
  expect(likelyTrails(list, 'a')[0]).toEqual(['B', 'S'])
})

it('lists recent places newest first, once, without the present one', () => {
  const list = visit(at('a'), at('b'), at('a', 'A'), at('b'), at('a'))
  expect(recentPlaces(list)).toEqual([at('b'), at('a', 'A')])
})

describe('listStorage', () => {
  it('reads back what it wrote', () => {
    const items = new Map()
    const storage = listStorage('name', () => ({
      getItem: (key) => items.get(key),
      setItem: (key, value) => items.set(key, value)
    }))
    const { entries, cursor } = visit(at('a'), {
      ...at('a', 'A'),
      view: view(3)
    })
    storage.save({ entries, cursor })
    expect(storage.load()).toEqual({ entries, cursor })
  })

  it.each([null, '{', '{"entries":[{"key":1}],"cursor":0}'])(
    'starts empty from %s',
    (text) => {
      const storage = listStorage('name', () => ({ getItem: () => text }))
      expect(storage.load()).toEqual(empty)
    }
  )

  it('works where storage is forbidden', () => {
    const storage = listStorage('name', () => {
      throw new Error('forbidden')
    })
    storage.save(visit(at('a')))
    expect(storage.load()).toEqual(empty)
  })
})
