export type StoreErrorCode =
  'missing' | 'damaged' | 'malformed' | 'unsaved' | 'worker'

/** Only a name and a message survive the way out of the worker. */
export class StoreError extends Error {
  override name = 'StoreError'

  constructor(code: StoreErrorCode, options?: ErrorOptions) {
    super(code, options)
  }
}

export function storeErrorCode(error: unknown): StoreErrorCode | undefined {
  return error instanceof Error && error.name === 'StoreError'
    ? (error.message as StoreErrorCode)
    : undefined
}
