/**
 * Whether an input of a prompt is a link, and not a value. It has a file of its
 * own because the entry script uses it, and takes in each module whole.
 */
export function isLink(input: unknown): input is [node: string, slot: number] {
  return Array.isArray(input) && typeof input[1] === 'number'
}
