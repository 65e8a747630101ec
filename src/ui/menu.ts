export interface MenuAction {
  label: string
  icon?: string
  disabled?: boolean
  command(): unknown
}

export type MenuEntry = MenuAction | { separator: true }
