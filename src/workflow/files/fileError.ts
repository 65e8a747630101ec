export type FileErrorCode =
  | 'empty'
  | 'unreadable'
  | 'unknownFormat'
  | 'encoding'
  | 'invalidJson'
  | 'truncated'
  | 'damaged'
  | 'noWorkflow'
  | 'promptOnly'
  | 'parametersOnly'
  | 'invalidWorkflow'
  | 'manyWorkflows'
  | 'notBackup'
  | 'unsupportedZip'
  | 'newerFormat'
  | 'tooLarge'
  | 'tooLargeUnpacked'
  | 'tooDeep'
  | 'tooMany'

/** Why a file, or one record in it, cannot be read. The caller turns it into a message. */
export class FileError extends Error {
  override readonly name = 'FileError'

  constructor(
    readonly fault: FileErrorCode,
    readonly detail: string = ''
  ) {
    super(`${fault} ${detail}`.trim())
  }
}

/** Returns what `read` does, or `undefined` for a bad record, so that the others are still read. */
export async function skipBadRecord<T>(
  read: () => T | Promise<T>
): Promise<T | undefined> {
  try {
    return await read()
  } catch (error) {
    if (error instanceof FileError && error.fault !== 'unreadable') return
    throw error
  }
}
