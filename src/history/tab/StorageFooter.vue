<script setup lang="ts">
import { computed } from 'vue'

import { formatBytes, formatNumber } from '@/ui/format'
import { t } from '@/ui/i18n'

import { useSnapshotStore } from '../snapshotStore'
import type { ServerState } from '../types'
import { useHistoryTabStore } from './historyTabStore'

const { versions } = defineProps<{ versions: number }>()

const snapshots = useSnapshotStore()
const tab = useHistoryTabStore()

const icons: Record<ServerState, string> = {
  off: 'pi pi-minus-circle',
  current: 'pi pi-check-circle',
  behind: 'pi pi-cloud-upload',
  unreachable: 'pi pi-exclamation-triangle',
  newer: 'pi pi-exclamation-triangle'
}

const server = computed(() => snapshots.status.server)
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
      :class="`bt-storage-${server}`"
      :title="t(`historyTab.server.${server}Hint`)"
    >
      <i :class="icons[server]" aria-hidden="true" />
      {{ t(`historyTab.server.${server}`) }}
    </span>
  </div>
</template>

<style>
.bt-storage {
  display: flex;
  justify-content: space-between;
  gap: 8px;
  font-size: 11px;
}

.bt-storage-server {
  display: flex;
  flex: none;
  align-items: center;
  gap: 4px;
}

.bt-storage-server .pi {
  font-size: 11px;
}

.bt-storage-unreachable,
.bt-storage-newer {
  color: var(--bt-warning);
}
</style>
