export function logError(message: string, cause?: unknown): void {
  console.error(`[Backtrail] ${message}`, cause ?? '')
}

/** The part of anything thrown that a user can read. */
export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
