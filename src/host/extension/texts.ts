import english from 'virtual:entry-texts'

import type { Texts } from '@/ui/languages'

import { hostGlobals } from '../vueApp'

type Kind = 'settings' | 'commands'

function hostTextKey(kind: Kind, id: string, field: string): string {
  return `${kind}.${id.replaceAll('.', '_')}.${field}`
}

/**
 * The text that a setting or command is registered with. The host translates
 * it from the root locales folder, which the build writes from the same keys.
 */
export function hostText(
  kind: Kind,
  id: string,
  field: string
): string | undefined {
  const text = hostTextKey(kind, id, field)
    .split('.')
    .reduce<Texts[string] | undefined>(
      (texts, name) => (typeof texts === 'object' ? texts[name] : undefined),
      english
    )
  return typeof text === 'string' ? text : undefined
}

export function englishLabel(commandId: string): string {
  return hostText('commands', commandId, 'label') ?? commandId
}

/** Returns a command's label from the host's own texts, so that the host redraws it in a new language. */
export function shownLabel(commandId: string): string {
  const key = hostTextKey('commands', commandId, 'label')
  const text = hostGlobals().$t?.(key) ?? key
  return text === key ? englishLabel(commandId) : text
}
