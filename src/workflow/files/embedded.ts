/** What ComfyUI writes into the files that it saves: JSON, or its text. */
export interface Embedded {
  workflow?: unknown
  prompt?: unknown
}

/** Some save nodes capitalize the keywords. */
export function embeddedField(keyword: string): keyof Embedded | undefined {
  const field = keyword.toLowerCase()
  return field === 'workflow' || field === 'prompt' ? field : undefined
}
