import { attempt, prompt, toast } from '@/host/ui/dialogs'
import { t } from '@/ui/i18n'

import { useSnapshotStore } from './snapshotStore'

/** Asks for a name, stores the canvas under it and says how that went. */
export async function takeSnapshot(): Promise<void> {
  const name = await prompt({
    title: t('storage.snapshot.title'),
    message: t('storage.snapshot.message')
  })
  if (name === undefined) return
  await attempt(async () => {
    const version = await useSnapshotStore().snapshot(name)
    toast('success', t('storage.snapshot.done'), version.name)
  }, t('storage.snapshot.failed'))
}
