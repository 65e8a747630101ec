/** How files get into the page and out of it. */

/** Gives none if the user cancels. Any type is allowed, since names may be wrong. */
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
 * An output dragged from ComfyUI's own panels comes as an address. Only this
 * server is asked: a drop must not make the page call on another.
 */
export async function droppedFiles(data: DataTransfer): Promise<File[]> {
  const [address = ''] = data.getData('text/uri-list').split(/\r?\n/)
  const url = URL.canParse(address) ? new URL(address) : undefined
  const name =
    url?.origin === location.origin && url.searchParams.get('filename')
  if (!url || !name) return [...data.files]
  // A preview is encoded anew, without the workflow.
  url.searchParams.delete('preview')
  const response = await fetch(url)
  if (!response.ok) throw new Error(`${name}: ${response.status}`)
  return [new File([await response.blob()], name)]
}

/** One plain name that every system accepts, whatever the user's text holds. */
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

/** Some browsers start to read the blob only after asking where to save it. */
const DOWNLOAD_MILLISECONDS = 60_000

export function saveFile(content: Blob, name: string): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(content)
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MILLISECONDS)
}
