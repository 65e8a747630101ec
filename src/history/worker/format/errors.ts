type StoreErrorCode =
  'missing' | 'damaged' | 'malformed' | 'unsaved' | 'worker' | 'foreign'

const NAME = 'StoreError'

/**
 * Returns an error whose message is the code. Only a name and a message cross to
 * the page.
 */
export function storeError(code: StoreErrorCode, cause?: unknown): Error {
  return Object.assign(new Error(code, { cause }), { name: NAME })
}

export function storeErrorCode(error: unknown): StoreErrorCode | undefined {
  return error instanceof Error && error.name === NAME
    ? (error.message as StoreErrorCode)
    : undefined
}
