import { t, te } from '@/ui/i18n'

type Kind = 'settings' | 'commands'

export function hostTextKey(kind: Kind, id: string, field: string): string {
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
  const key = hostTextKey(kind, id, field)
  return te(key, 'en') ? t(key, {}, { locale: 'en' }) : undefined
}
