import { t } from './i18n'

/**
 * Copies text, also on plain http at a LAN address, which has no `navigator.clipboard`.
 * VueUse's fallback would take the focus, and report success even if the browser refused.
 */
export async function copyText(text: string): Promise<void> {
  if (window.isSecureContext) return navigator.clipboard.writeText(text)

  // Capturing the event keeps the host from copying the selected nodes instead.
  const onCopy = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text)
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  window.addEventListener('copy', onCopy, true)
  const copied = document.execCommand('copy')
  window.removeEventListener('copy', onCopy, true)
  if (!copied) throw new Error(t('common.copyFailed'))
}
