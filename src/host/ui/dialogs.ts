/** Toasts and questions, shown with ComfyUI's own components. */
import { t } from '@/ui/i18n'
import { errorMessage, logError } from '@/ui/log'

import { extensionManager } from '../internals'

type Severity = 'success' | 'info' | 'warn' | 'error'

interface Question {
  title: string
  message: string
}

interface DialogManager {
  toast: { add(message: object): void }
  dialog: {
    confirm(options: object): Promise<boolean | null>
    prompt(options: object): Promise<string | null>
  }
}

const TOAST_MILLISECONDS: Record<Severity, number> = {
  success: 3_000,
  info: 5_000,
  warn: 8_000,
  error: 12_000
}

/**
 * Shows a toast. It cannot be withdrawn, so show a lasting condition in a panel
 * instead.
 */
export function toast(
  severity: Severity,
  summary: string,
  detail?: string
): void {
  const life = TOAST_MILLISECONDS[severity]
  extensionManager<DialogManager>().toast.add({
    severity,
    summary,
    detail,
    life
  })
}

/** Runs what the user asked for, and tells them if it fails. */
export async function attempt(
  action: () => unknown,
  failureSummary: string = t('common.failed')
): Promise<void> {
  try {
    await action()
  } catch (error) {
    logError(failureSummary, error)
    toast('error', failureSummary, errorMessage(error))
  }
}

export async function confirm(
  question: Question & { destructive?: boolean; items?: string[] }
): Promise<boolean> {
  const answer = await extensionManager<DialogManager>().dialog.confirm({
    title: question.title,
    message: question.message,
    type: question.destructive ? 'delete' : 'default',
    itemList: question.items
  })
  return answer === true
}

/**
 * Swallows the release of an Enter key that is already down. The host's prompt
 * confirms on release, so the press that opened it would also answer it.
 */
function ignoreHeldEnter(signal: AbortSignal): void {
  let pressedSince = false
  const options = { capture: true, signal }
  addEventListener(
    'keydown',
    (event) => (pressedSince ||= !event.repeat),
    options
  )
  addEventListener(
    'keyup',
    (event) => {
      if (event.key === 'Enter' && !pressedSince) event.stopPropagation()
    },
    options
  )
}

/** Asks for a text. Resolves to undefined if the user cancels. */
export async function prompt(
  question: Question & { defaultValue?: string }
): Promise<string | undefined> {
  const asking = new AbortController()
  ignoreHeldEnter(asking.signal)
  try {
    const { dialog } = extensionManager<DialogManager>()
    return (await dialog.prompt(question)) ?? undefined
  } finally {
    asking.abort()
  }
}
