import { readOutline } from '@/host/canvas/canvas'
import { toast } from '@/host/ui/dialogs'
import { activeWorkflow } from '@/host/workflows/workflows'
import { copyText } from '@/ui/clipboard'
import { t } from '@/ui/i18n'

import { addressOf, linkTo } from './address'
import { readPlace } from './canvasPlace'
import { instancesOf, namesOf, pathText } from './place'
import { useSubgraphNavigationStore } from './subgraphNavigationStore'

/** Copies a link to the open graph, or to one of its nodes. */
export async function copyLink(nodeId?: string): Promise<void> {
  const { base, currentPlace } = useSubgraphNavigationStore()
  const workflow = activeWorkflow()
  const here = currentPlace()
  const place = here && readPlace([instancesOf(here)], nodeId)
  if (!place || !workflow?.isSaved) {
    const detail = t('navigation.link.saveFirstDetail')
    return toast('info', t('navigation.link.saveFirst'), detail)
  }

  const address = addressOf(place, readOutline(), true)
  // The root graph's id is not needed, and would change if the file were replaced.
  if (place.trail.length === 0) delete address.graph
  await copyText(linkTo(`${location.origin}${base}`, address))

  const path = pathText(namesOf(place))
  const detail = workflow.isModified
    ? t('navigation.link.unsavedEdits', { path })
    : path
  toast('success', t('navigation.link.copied'), detail)
}
