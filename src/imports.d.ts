/** See scripts/build/inlineWorker.ts. */
declare module '*?worker-source' {
  const source: string
  export default source
}

/** See scripts/build/texts.ts. */
declare module 'virtual:host-texts' {
  import type { Texts } from '@/ui/languages'

  const english: Texts
  export default english
}
