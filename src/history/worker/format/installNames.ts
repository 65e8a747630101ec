/** How installs are named: their databases, and the ids of what they hold. */

/** Stands for the database of 0.1, which all installs at an address shared. */
export const LEGACY = 'legacy'

/** The browser's databases. Tests give each of their browsers a prefix of its own. */
export interface DatabaseNames {
  /** The name of the database with notes about all installs. */
  notes: string
  of(install: string): string
  /** The install that a database belongs to, if it is one of ours. */
  installOf(name: string): string | undefined
}

export function databaseNames(
  user: string,
  prefix: string = 'backtrail'
): DatabaseNames {
  const legacy = `${prefix}-history:${user}`
  const start = `${prefix}-install:`
  return {
    notes: `${prefix}-installs`,
    of: (install) => (install === LEGACY ? legacy : start + install),
    installOf(name) {
      if (name === legacy) return LEGACY
      return name.startsWith(start) ? name.slice(start.length) : undefined
    }
  }
}

/** The id by which the page knows a history or version of another install. */
export function foreignId(install: string, id: string): string {
  return `${install}:${id}`
}

/** The reverse of `foreignId`. An id of the page's own install has no `install`. */
export function splitId(id: string): { install?: string; id: string } {
  const [, install, own] = /^(\w+):(.*)$/s.exec(id) ?? []
  return own === undefined ? { id } : { install, id: own }
}

export function isForeignId(id: string | undefined): boolean {
  return splitId(id ?? '').install !== undefined
}
