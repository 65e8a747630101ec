/** By the codes that ComfyUI has for them. */
export const languages = ['en', 'zh'] as const

export type Language = (typeof languages)[number]

export interface Texts {
  [key: string]: string | Texts
}
