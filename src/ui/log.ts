export function logError(message: string, cause?: unknown): void {
  console.error(`[Backtrail] ${message}`, cause ?? '')
}

/** Returns the message of anything thrown, to show to the user. */
export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
