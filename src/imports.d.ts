/** See scripts/build/texts.ts. */
declare module 'virtual:entry-texts' {
  import type { Texts } from '@/ui/languages'

  const english: Texts
  export default english
}
