/**
 * Every id begins with that of the partition that holds it, and what belongs to a
 * version begins with the version's: `<history>-<version>-run-<prompt id>`.
 */

/** The partition that lists the histories and the tab sets. */
export const CATALOG = 'catalog'

export const ID_DIGITS = 12
export const ID_PATTERN = `[0-9a-f]{${ID_DIGITS}}`

/** Returns a random id. It avoids `crypto.randomUUID`, which is missing on plain http. */
export function newId(): string {
  return Array.from(
    crypto.getRandomValues(new Uint8Array(ID_DIGITS / 2)),
    (byte) => byte.toString(16).padStart(2, '0')
  ).join('')
}

export function isWellFormedId(id: string): boolean {
  return new RegExp(`^${ID_PATTERN}$`).test(id)
}

export function isVersionId(id: string): boolean {
  return new RegExp(`^${ID_PATTERN}-${ID_PATTERN}$`).test(id)
}

export function partitionIdOf(id: string): string {
  return id.split('-', 1).join()
}

export function versionIdOf(id: string): string {
  return id.split('-', 2).join('-')
}

export function runId(versionId: string, promptId: string): string {
  return `${versionId}-run-${promptId}`
}

export function thumbnailId(ownerId: string): string {
  return `${ownerId}-thumbnail`
}

export function catalogId(id: string): string {
  return `${CATALOG}-${id}`
}
