/** Finds what differs between the environments of two runs. */
import type { EnvironmentChange, NamedFile, Sides } from '@/ui/changes'

import type { Environment } from './runEnvironment'

type Pack = Environment['packs'][string]
type Release = Pick<Pack, 'version' | 'commit'>

type Event = EnvironmentChange['event']

export const COMFYUI = 'ComfyUI'
const COMMIT_DIGITS = 7

/** Returns the name and both sides of each item that either list has. */
function paired<Item>(
  [old, now]: [name: string, item: Item][][],
  keyOf = (name: string): string => name
): { name: string; before?: Item; after?: Item }[] {
  const pairs = new Map<string, { name: string; before?: Item; after?: Item }>()
  for (const [name, before] of old ?? [])
    pairs.set(keyOf(name), { name, before })
  for (const [name, after] of now ?? [])
    pairs.set(keyOf(name), { ...pairs.get(keyOf(name)), name, after })
  return [...pairs.values()]
}

function versionEvent(before?: string, after?: string): Event {
  if (before === undefined) return 'added'
  if (after === undefined) return 'removed'
  // What follows the numbers, such as `+cu128` or `rc1`, has no plain order.
  const [old = '', now = ''] = [before, after].map(
    (version) => /^[\d.]*\d/.exec(version)?.[0]
  )
  const order = old && now && old.localeCompare(now, 'en', { numeric: true })
  if (!order) return 'changed'
  return order < 0 ? 'updated' : 'downgraded'
}

function diffVersions(
  name: string,
  before?: string,
  after?: string
): Sides<string>[] {
  if (before === after) return []
  return [{ event: versionEvent(before, after), name, before, after }]
}

/** Compares by version, and by commit where the version does not tell. */
function diffReleases(
  name: string,
  old: Release,
  now: Release
): Sides<string>[] {
  if (old.version && now.version && old.version !== now.version)
    return diffVersions(name, old.version, now.version)
  const [before, after] = [old, now].map(releaseText)
  // One release from the Registry and from git is the same code, as far as is known.
  const isSame =
    before === after ||
    (old.version && old.version === now.version && !(old.commit && now.commit))
  return isSame ? [] : [{ event: 'changed', name, before, after }]
}

function releaseText({ version, commit }: Release): string | undefined {
  const short = commit?.slice(0, COMMIT_DIGITS)
  return version && short ? `${version} (${short})` : (version ?? short)
}

function diffPack(name: string, old?: Pack, now?: Pack): Sides<string>[] {
  if (!old || !now) {
    const [before, after] = [old, now].map((it) => it && releaseText(it))
    return [{ event: old ? 'removed' : 'added', name, before, after }]
  }
  const releases = diffReleases(name, old, now)
  if (old.loaded !== now.loaded) {
    const event = now.loaded ? 'startedLoading' : 'stoppedLoading'
    return [{ ...releases[0], event, name }]
  }
  if (releases.length > 0 || old.nodes === now.nodes) return releases
  // Many packs catch a failed import, and go on with fewer nodes.
  return [
    { event: 'nodes', name, before: `${old.nodes}`, after: `${now.nodes}` }
  ]
}

function diffFlags(sides: Environment[]): Sides<string>[] {
  const flags = sides.map(({ flags }) =>
    flags.map((flag): [string, string] => {
      const [name = '', ...values] = flag.split(' ')
      return [name, values.join(' ')]
    })
  )
  return paired(flags)
    .filter(({ before, after }) => before !== after)
    .map((flag) => {
      const hasBoth = flag.before !== undefined && flag.after !== undefined
      const event = hasBoth ? 'changed' : versionEvent(flag.before, flag.after)
      return { ...flag, event }
    })
}

/** A file that only one run names is a change of the graph, and not listed here. */
function diffFiles(
  sides: Environment[],
  isStillNamed: (name: string) => boolean
): Sides<NamedFile>[] {
  const files = sides.map(({ files }) =>
    files.map((it): [string, NamedFile] => [`${it.folder}/${it.name}`, it])
  )
  return paired(files).flatMap(({ before, after }): Sides<NamedFile>[] => {
    if (!before) return []
    const { name, size, modified } = before
    if (!after)
      return isStillNamed(name) ? [{ event: 'removed', name, before }] : []
    const isSame = size === after.size && modified === after.modified
    return isSame ? [] : [{ event: 'changed', name, before, after }]
  })
}

/** `isStillNamed` says whether the later run's workflow has a file's name. */
export function diffEnvironments(
  old: Environment,
  now: Environment,
  isStillNamed: (name: string) => boolean
): EnvironmentChange[] {
  const sides = [old, now]
  const as = <Kind extends EnvironmentChange['kind'], State>(
    kind: Kind,
    changes: Sides<State>[]
  ): (Sides<State> & { kind: Kind })[] => changes.map((it) => ({ kind, ...it }))
  const release = ({ comfyui, commit }: Environment): Release => ({
    version: comfyui,
    commit
  })

  const torch = diffVersions('torch', old.torch, now.torch)
  const frontend =
    old.frontend && now.frontend
      ? diffVersions('', old.frontend, now.frontend)
      : []
  const device: Sides<string>[] =
    old.device === now.device
      ? []
      : [{ event: 'changed', name: '', before: old.device, after: now.device }]
  const isRepeat = ({ name }: Sides<string>): boolean =>
    name === 'torch' ||
    (name === 'comfyui-frontend-package' && frontend.length > 0)
  const packages = paired(sides.map((it) => Object.entries(it.packages)))
    .flatMap(({ name, before, after }) => diffVersions(name, before, after))
    .filter((it) => !isRepeat(it))
  // ComfyUI Manager changes the case of a folder's name between git and the Registry.
  const packs = paired(
    sides.map((it) => Object.entries(it.packs)),
    (name) => name.toLowerCase()
  ).flatMap(({ name, before, after }) => diffPack(name, before, after))

  return [
    ...as('file', diffFiles(sides, isStillNamed)),
    ...as('pack', packs),
    ...as('core', diffReleases(COMFYUI, release(old), release(now))),
    ...as('core', torch),
    ...as('core', diffVersions('Python', old.python, now.python)),
    ...as('device', device),
    ...as('flag', diffFlags(sides)),
    ...as('frontend', frontend),
    ...as('package', packages)
  ]
}
