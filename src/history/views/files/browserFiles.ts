/** How files get into the page and out of it. */

/**
 * Asks for files; the list is empty if the user cancels. Any type is allowed,
 * since names may be wrong.
 */
export function pickFiles(multiple: boolean): Promise<File[]> {
  const input = document.createElement('input')
  input.type = 'file'
  input.multiple = multiple
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])])
    input.click()
  })
}

export function carriesFiles({ dataTransfer }: DragEvent): boolean {
  return ['Files', 'text/uri-list'].some((type) =>
    dataTransfer?.types.includes(type)
  )
}

/**
 * The files of a drop. An output dragged from ComfyUI's panels comes as a URL,
 * which is fetched only if it is on this server: a drop must not make the page
 * contact another.
 */
export async function droppedFiles(data: DataTransfer): Promise<File[]> {
  const [address = ''] = data.getData('text/uri-list').split(/\r?\n/)
  const url = URL.canParse(address) ? new URL(address) : undefined
  const name =
    url?.origin === location.origin && url.searchParams.get('filename')
  if (!url || !name) return [...data.files]
  // A preview is encoded again, and loses the workflow.
  url.searchParams.delete('preview')
  const response = await fetch(url)
  if (!response.ok) throw new Error(`${name}: ${response.status}`)
  return [new File([await response.blob()], name)]
}

/** A file name that every system accepts, whatever the user's text holds. */
export function safeFileName(parts: string[], extension: string): string {
  const stem = parts
    .map((part) => [...part].slice(0, 30).join(''))
    .join(' ')
    .replace(/[\p{Cc}\p{Cf}\s<>:"/\\|?*]+/gu, ' ')
    .replace(/^[ .]+|[ .]+$/g, '')
  return `${stem || 'workflow'}.${extension}`
}

/** `2026-03-02 14.05`, in local time, which sorts and suits a file name. */
export function fileTime(time: number): string {
  const local = new Date(time - new Date(time).getTimezoneOffset() * 60_000)
  return local.toISOString().slice(0, 16).replace('T', ' ').replace(':', '.')
}

/**
 * How long a download's URL lives. Some browsers read it only after asking
 * where to save.
 */
const DOWNLOAD_MILLISECONDS = 60_000

export function saveFile(content: Blob, name: string): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(content)
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MILLISECONDS)
}
