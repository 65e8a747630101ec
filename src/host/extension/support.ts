/** Tells the user, once for each version, that ComfyUI's frontend is too old for Backtrail. */
import { t } from '@/ui/i18n'

import { frontendVersion } from '../server/client'
import { toast } from '../ui/dialogs'
import type { Contribution } from './contribution'
import { defineSetting } from './settings'
import { whenHostHasStarted } from './startUp'

/** Before it, a workflow with promoted widgets gets versions that nobody made. */
const OLDEST_FRONTEND = '1.41'

const toldSetting = defineSetting<string>({
  id: 'Backtrail.UnsupportedFrontend',
  defaultValue: '',
  hidden: true
})

async function tellIfUnsupported(): Promise<void> {
  const version = frontendVersion() ?? ''
  const isOlder =
    /^\d/.test(version) &&
    version.localeCompare(OLDEST_FRONTEND, 'en', { numeric: true }) < 0
  if (!isOlder || toldSetting.value === version) return
  await whenHostHasStarted()
  const detail = t('common.unsupportedDetail', {
    version,
    oldest: OLDEST_FRONTEND
  })
  toast('warn', t('common.unsupported'), detail)
  await toldSetting.set(version)
}

export function createSupportCheck(): Contribution {
  return { settings: [toldSetting], start: tellIfUnsupported }
}
