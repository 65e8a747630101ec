<script setup lang="ts">
import { computed } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import type { Run, Version } from '@/history/types'
import { formatSummary, summaryIcon } from '@/history/wording/formatSummary'
import BtButton from '@/ui/BtButton.vue'
import { formatDay, formatExactly, formatTime } from '@/ui/format'
import { t } from '@/ui/i18n'

import { restoreOnClick } from '../restoreVersion'
import RunOutcome from '../runs/RunOutcome.vue'
import RunThumbnail from '../runs/RunThumbnail.vue'
import { useHistoryTabStore } from './historyTabStore'
import { splitAtMatch } from './search'
import type { Match } from './search'
import { causeText, versionTitle } from './versionLook'

const { version, runs, match, query } = defineProps<{
  version: Version
  /** Newest first. */
  runs?: Run[]
  match?: Match
  query: string
  /** Whether the keyboard is on this row. Only then are its buttons tab stops. */
  isActive: boolean
}>()
const emit = defineEmits<{ menu: [event: Event] }>()

const snapshots = useSnapshotStore()
const tab = useHistoryTabStore()

const isCurrent = computed(() => version.id === snapshots.currentVersionId)
const title = computed(() => versionTitle(version))
const cause = computed(() => causeText(version))
const excerpt = computed(
  () => match?.excerpt && splitAtMatch(match.excerpt, query)
)
const subtitle = computed(
  () => version.note || (version.name && formatSummary(version.summary))
)
const pictured = computed(() =>
  [...(runs ?? []), version].find(({ hasThumbnail }) => hasThumbnail)
)
</script>

<template>
  <span class="bt-row-icon" :class="{ 'bt-row-current': isCurrent }">
    <i :class="summaryIcon(version.summary)" aria-hidden="true" />
  </span>
  <div class="bt-row-text">
    <div
      class="bt-row-title"
      :class="{
        'bt-row-named': version.name,
        'bt-row-short': excerpt || subtitle
      }"
      :title
    >
      {{ title }}
    </div>
    <div
      v-if="excerpt"
      class="bt-row-subtitle bt-truncate"
      :title="match?.label"
    >
      {{ excerpt[0] }}<mark>{{ excerpt[1] }}</mark
      >{{ excerpt[2] }}
    </div>
    <div v-else-if="subtitle" class="bt-row-subtitle bt-truncate">
      {{ subtitle }}
    </div>
    <div class="bt-row-meta">
      <span class="bt-visually-hidden">{{ formatDay(version.time) }}</span>
      <span :title="formatExactly(version.time)">{{
        formatTime(version.time)
      }}</span>
      <strong v-if="isCurrent" class="bt-row-flag">{{
        t('historyTab.current')
      }}</strong>
      <i
        v-if="version.pinned"
        class="pi pi-thumbtack"
        role="img"
        :aria-label="t('historyTab.pinned')"
      />
      <RunOutcome v-if="runs?.[0]" :run="runs[0]" />
      <span v-if="cause" class="bt-truncate">{{ cause }}</span>
    </div>
  </div>
  <RunThumbnail v-if="pictured" :owner="pictured" />
  <div class="bt-row-actions" @click.stop>
    <BtButton
      icon-only
      :icon="tab.isActive ? 'pi pi-replay' : 'pi pi-external-link'"
      :label="
        t(`historyTab.actions.${tab.isActive ? 'restore' : 'openInNewTab'}`)
      "
      :tabindex="isActive ? 0 : -1"
      @click="restoreOnClick($event, version, !tab.isActive)"
    />
    <BtButton
      icon-only
      icon="pi pi-ellipsis-h"
      aria-haspopup="menu"
      :label="t('historyTab.versionActions')"
      :tabindex="isActive ? 0 : -1"
      @click="emit('menu', $event)"
    />
  </div>
</template>

<style>
.bt-row-icon.bt-row-current {
  border-color: transparent;
  background: var(--bt-accent-fill);
  color: #fff;
}

.bt-row-title {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

.bt-row-short {
  display: block;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.bt-row-named {
  font-weight: 600;
}

.bt-row-subtitle {
  color: var(--bt-text-muted);
  font-size: 12px;
}

.bt-row-subtitle mark {
  border-radius: 2px;
  background: color-mix(in srgb, var(--bt-accent) 30%, transparent);
  color: var(--bt-text);
}

.bt-row-flag {
  color: var(--bt-accent);
  font-weight: 600;
}

.bt-row-actions {
  position: absolute;
  right: 4px;
  bottom: 2px;
  display: flex;
  /* Covers the end of the last line, and not the line above it. */
  background: linear-gradient(transparent 5px, var(--bt-row-fill) 0);
  opacity: 0;
}

.bt-thumbnail + .bt-row-actions {
  right: 52px;
}

.bt-row-actions .bt-button {
  width: 26px;
  min-height: 24px;
}

.bt-row:hover .bt-row-actions,
.bt-row-actions:has(:focus-visible),
.bt-versions:focus-visible .bt-row-active .bt-row-actions {
  opacity: 1;
}

/* On a touch screen, a tap on an invisible button would restore. The details page has both buttons. */
@media (hover: none) and (pointer: coarse) {
  .bt-row-actions {
    pointer-events: none;
  }
}
</style>
