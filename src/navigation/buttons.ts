/** Navigation's buttons in the action bar. */
import type { BarButton } from '@/host/extension/contribution'
import { t } from '@/ui/i18n'

import { canGo } from './backForwardList'
import { namesOf, pathText } from './place'
import { buttonsSetting, enabledSetting } from './settings'
import { useSubgraphNavigationStore } from './subgraphNavigationStore'

function stepButton(name: 'Back' | 'Forward', direction: -1 | 1): BarButton {
  const command = `Backtrail.Navigation.${name}` as const
  const { list } = useSubgraphNavigationStore()
  const next = canGo(list, direction) && list.entries[list.cursor + direction]
  if (!next) return { command, isDisabled: true }
  const place = pathText(namesOf(next.place))
  return { command, label: t(`navigation.stepTo.${name}`, { place }) }
}

export function buttons(): BarButton[] {
  if (!enabledSetting.value || !buttonsSetting.value) return []
  return [
    stepButton('Back', -1),
    stepButton('Forward', 1),
    { command: 'Backtrail.Navigation.GoTo', givesWay: true },
    { command: 'Backtrail.Navigation.CopyLink', givesWay: true }
  ]
}
