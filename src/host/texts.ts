import { t, te } from '@/ui/i18n'

/**
 * The text that a setting or command is registered with. The host translates
 * it from the root locales folder, which the build writes from the same keys.
 */
export function hostText(
  kind: 'settings' | 'commands',
  id: string,
  field: string
): string | undefined {
  const key = `${kind}.${id.replaceAll('.', '_')}.${field}`
  return te(key, 'en') ? t(key, {}, { locale: 'en' }) : undefined
}
