import { defineSetting } from '@/host/extension/settings'
import { isDesktopApp } from '@/host/ui/page'

export const enabledSetting = defineSetting<boolean>({
  id: 'Backtrail.Navigation.Enabled',
  defaultValue: true
})

export const staySetting = defineSetting<boolean>({
  id: 'Backtrail.Navigation.StayInComfyUI',
  // In a browser, a Back button that cannot leave is a trap unless asked for.
  defaultValue: isDesktopApp()
})

export const buttonsSetting = defineSetting<boolean>({
  id: 'Backtrail.Navigation.ShowButtons',
  defaultValue: true
})

/** The characters that Alt+1 to Alt+9 type, since the host binds by character. */
export const BOOKMARK_KEYS = [
  ...(navigator.userAgent.includes('Mac') ? '¡™£¢∞§¶•ª' : '123456789')
]
