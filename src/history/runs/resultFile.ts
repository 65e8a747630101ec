/** Keeps with a run which file it gave, and finds that file again. */
import { outputFiles } from '@/host/runs/runResults'
import type { OutputFile } from '@/host/runs/runResults'
import { asRecord } from '@/workflow/values'

/** Returns the likeliest result of a run: the last saved file, or else the last preview. */
export function resultFile(outputs: OutputFile[][]): OutputFile | undefined {
  const firstOfEach = outputs.flatMap((files) => files.slice(0, 1))
  return firstOfEach.findLast(({ isSaved }) => isSaved) ?? firstOfEach.at(-1)
}

/** Returns when the file was written, or undefined if it is gone. */
async function writtenAt({ url }: OutputFile): Promise<string | undefined> {
  const response = await fetch(url, {
    method: 'HEAD',
    cache: 'no-store'
  }).catch(() => undefined)
  return (response?.ok && response.headers.get('Last-Modified')) || undefined
}

/** Returns the text of a run's attachment `result`. */
export async function describeResult(file: OutputFile): Promise<string> {
  return JSON.stringify({ ...file.location, written: await writtenAt(file) })
}

/**
 * Returns the file that the attachment names, if it is still the same one. ComfyUI
 * gives the name of a deleted file to a later result.
 */
export async function findResult(
  text: string
): Promise<OutputFile | undefined> {
  const { written, ...location } = asRecord(JSON.parse(text))
  const [file] = outputFiles({ files: [location] })
  return file && written && (await writtenAt(file)) === written
    ? file
    : undefined
}
