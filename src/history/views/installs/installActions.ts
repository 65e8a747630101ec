/** What the user can do with another install's histories. Each reports its own failure. */
import type { OtherInstall } from '@/history/types'
import { attempt, confirm, toast } from '@/host/ui/dialogs'
import { formatBytes, formatNumber } from '@/ui/format'
import { t } from '@/ui/i18n'

import { useInstallsStore } from './installsStore'

const WORKFLOWS_IN_A_QUESTION = 8

function workflowList({ histories }: OtherInstall): string[] {
  const more = histories.length - WORKFLOWS_IN_A_QUESTION
  const lines = histories
    .slice(0, WORKFLOWS_IN_A_QUESTION)
    .map(({ name, versions }) =>
      t('installs.workflow', { name, count: formatNumber(versions) }, versions)
    )
  return more > 0 ? [...lines, t('installs.moreWorkflows', more)] : lines
}

export function bringHere(install: OtherInstall): Promise<void> {
  const installs = useInstallsStore()
  return attempt(async () => {
    const count = await installs.countNew(install.id)
    if (count === 0) return toast('info', t('installs.bring.nothingNew'))
    const amounts = {
      count: formatNumber(count),
      size: formatBytes(install.bytes)
    }
    const isSure = await confirm({
      title: t('installs.bring.title'),
      message: t('installs.bring.message', amounts, count),
      items: workflowList(install)
    })
    if (!isSure) return
    await installs.bringHere(install.id)
    toast('success', t('installs.bring.done', amounts, count))
  }, t('installs.bring.failed'))
}

export function removeFromBrowser(install: OtherInstall): Promise<void> {
  return attempt(async () => {
    const isSure = await confirm({
      title: t('installs.remove.title'),
      message: t('installs.remove.message'),
      items: workflowList(install),
      destructive: true
    })
    if (isSure) await useInstallsStore().remove(install.id)
  })
}
