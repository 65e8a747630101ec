/** The languages that we have texts in, by ComfyUI's codes. */
export const languages = ['en', 'zh'] as const

export type Language = (typeof languages)[number]

export interface Texts {
  [key: string]: string | Texts
}
