/** Loads the files that the build writes beside the entry script. */
import { t } from '@/ui/i18n'

/**
 * Returns a function that loads a part once. It rejects with a message for the
 * user. Browsers remember a failed import, so only a reload can try again.
 */
export function definePart<Part>(
  load: () => Promise<Part>
): () => Promise<Part> {
  let loading: Promise<Part> | undefined
  return () =>
    (loading ??= load().catch((cause: unknown) => {
      throw new Error(t('common.partMissing'), { cause })
    }))
}

/** Adds our style sheet to the page. ComfyUI loads only an extension's scripts. */
export const loadStyles = definePart(
  () =>
    new Promise((resolve, reject) => {
      const link = document.createElement('link')
      link.id = 'bt-styles'
      link.rel = 'stylesheet'
      link.href = new URL(
        /* @vite-ignore */ 'backtrail.css',
        import.meta.url
      ).href
      link.onload = resolve
      link.onerror = () => reject(new Error(`${link.href} did not load.`))
      document.head.append(link)
    })
)

/** Returns a function that waits for the part, then calls one of its functions. */
export function forward<Part, Args extends unknown[], Result>(
  part: () => Promise<Part>,
  pick: (loaded: Part) => (...args: Args) => Result | Promise<Result>
): (...args: Args) => Promise<Result> {
  return async (...args) => pick(await part())(...args)
}
