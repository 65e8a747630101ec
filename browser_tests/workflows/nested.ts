import { join } from 'node:path'

export const nestedName = 'Nested.json'

/** The workflow of most tests: an image through two nested subgraphs, the inner one with a faulty node. */
export const nestedFile = join(import.meta.dirname, nestedName)

export const nestedQuery = `?workflow=${nestedName}`
