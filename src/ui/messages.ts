export interface Messages {
  [key: string]: string | Messages
}

/** Joins the areas' files, which share the keys `settings` and `commands`. */
export function mergeMessages(parts: Messages[]): Messages {
  const merged: Messages = {}
  for (const [key, value] of parts.flatMap((part) => Object.entries(part))) {
    const earlier = merged[key]
    merged[key] =
      typeof earlier === 'object' && typeof value === 'object'
        ? mergeMessages([earlier, value])
        : value
  }
  return merged
}
