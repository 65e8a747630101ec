<script setup lang="ts">
import { computed } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import type { Refusal, ServerState } from '@/history/types'
import { attempt } from '@/host/ui/dialogs'
import { formatBytes, formatNumber } from '@/ui/format'
import { t } from '@/ui/i18n'

import { useHistoryTabStore } from './historyTabStore'

const { versions } = defineProps<{ versions: number }>()

const snapshots = useSnapshotStore()
const tab = useHistoryTabStore()

/** The icons of the normal states. Every other state is shown as a warning. */
const icons: Partial<Record<ServerState, string>> = {
  off: 'pi pi-minus-circle',
  current: 'pi pi-check-circle',
  behind: 'pi pi-cloud-upload'
}

function adviceOn({ request, status }: Refusal): string {
  if (status === 401 || status === 407) return 'signIn'
  if (status === 404 && request === 'list') return 'restart'
  if (request === 'remove') return 'remove'
  return status === 403 || status === 405 ? 'proxy' : 'log'
}

const server = computed(() => snapshots.status.server)
/** What went wrong and what to do, for the states that do not end by themselves. */
const advice = computed(() => {
  const { refusal, tooLarge = 0 } = snapshots.status
  if (server.value === 'tooLarge') {
    return t('historyTab.server.tooLargeAdvice', tooLarge)
  }
  if (server.value !== 'refused' || !refusal) return undefined
  return t(`historyTab.server.refusedAdvice.${adviceOn(refusal)}`)
})
const usage = computed(() =>
  t(
    'historyTab.usage',
    {
      count: formatNumber(versions),
      size: formatBytes(tab.history?.bytes ?? 0)
    },
    versions
  )
)
</script>

<template>
  <div class="bt-storage">
    <span class="bt-truncate">{{ usage }}</span>
    <span
      class="bt-storage-server"
      :class="{ 'bt-storage-warning': !icons[server] }"
      :title="advice ?? t(`historyTab.server.${server}Hint`)"
    >
      <i
        :class="icons[server] ?? 'pi pi-exclamation-triangle'"
        aria-hidden="true"
      />
      {{
        t(`historyTab.server.${server}`, {
          status: snapshots.status.refusal?.status
        })
      }}
    </span>
    <p v-if="advice" class="bt-storage-advice" role="status">
      {{ advice }}
      <button type="button" @click="attempt(snapshots.retryServerCopy)">
        {{ t('common.retry') }}
      </button>
    </p>
  </div>
</template>

<style>
.bt-storage {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 4px 8px;
  font-size: 11px;
}

.bt-storage-server {
  display: flex;
  align-items: center;
  gap: 4px;
}

.bt-storage-server .pi {
  font-size: 11px;
}

.bt-storage-warning {
  color: var(--bt-warning);
}

.bt-storage-advice {
  grid-column: 1 / -1;
  margin: 0;
}

.bt-storage-advice button {
  padding: 0;
  border: 0;
  background: none;
  color: var(--bt-text);
  font: inherit;
  text-decoration: underline;
  cursor: pointer;
}
</style>
