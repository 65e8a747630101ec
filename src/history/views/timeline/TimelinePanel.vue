<script setup lang="ts">
import { computed, ref } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import { formatSummary } from '@/history/wording/formatSummary'
import BtButton from '@/ui/BtButton.vue'
import BtState from '@/ui/BtState.vue'
import { formatMoment } from '@/ui/format'
import { t } from '@/ui/i18n'
import { keepKeysFromHost } from '@/ui/keys'

import { compareWithCanvas } from '../compare/comparisonStore'
import GraphPicture from '../compare/GraphPicture.vue'
import { restore } from '../restoreVersion'
import TimelineSlider from './TimelineSlider.vue'
import { usePreview } from './usePreview'

const snapshots = useSnapshotStore()

const versions = computed(() => snapshots.versions.toReversed())
/**
 * The version under the slider. It is undefined at the newest, so that the
 * slider follows new versions.
 */
const pickedId = ref<string>()
const position = computed({
  get() {
    const picked = versions.value.findIndex(({ id }) => id === pickedId.value)
    return picked < 0 ? versions.value.length - 1 : picked
  },
  set(index) {
    const isNewest = index === versions.value.length - 1
    pickedId.value = isNewest ? undefined : versions.value[index]?.id
  }
})
const version = computed(() => versions.value[position.value])
const preview = usePreview(
  computed(() => version.value?.id),
  computed(() => versions.value[position.value - 1]?.id),
  snapshots.readNamed
)
</script>

<template>
  <section
    class="bt-timeline"
    :aria-label="t('compare.timeline.title')"
    @keydown="keepKeysFromHost"
  >
    <template v-if="version">
      <div class="bt-timeline-main">
        <div class="bt-timeline-about">
          <span class="bt-muted">
            {{ formatMoment(version.time) }} ·
            {{
              t('compare.timeline.position', {
                at: position + 1,
                count: versions.length
              })
            }}
          </span>
          <strong v-if="version.name">{{ version.name }}</strong>
          <span>{{ formatSummary(version.summary) }}</span>
          <div class="bt-timeline-actions">
            <BtButton
              :label="t('compare.timeline.compare')"
              @click="compareWithCanvas(version)"
            />
            <span
              v-if="version.id === snapshots.currentVersionId"
              class="bt-muted"
            >
              {{ t('compare.timeline.current') }}
            </span>
            <BtButton
              v-else
              :label="t('compare.timeline.restore')"
              :disabled="snapshots.isRestoring"
              @click="restore(version, false)"
            />
          </div>
        </div>
        <GraphPicture
          v-if="preview.status === 'ready'"
          :key="version.historyId"
          v-bind="preview.named"
          :since="preview.since"
          owns-wheel
        />
        <BtState
          v-else-if="preview.status === 'failed'"
          kind="failed"
          :title="t('compare.readFailed')"
          :hint="preview.reason"
        />
        <BtState v-else kind="loading" :title="t('common.loading')" />
      </div>
      <TimelineSlider
        v-model="position"
        :versions="versions"
        :value-text="`${formatMoment(version.time)}, ${version.name ?? formatSummary(version.summary)}`"
      />
    </template>
    <BtState
      v-else-if="snapshots.listState === 'loading'"
      kind="loading"
      :title="t('common.loading')"
    />
    <BtState
      v-else-if="snapshots.listState === 'failed'"
      kind="failed"
      :title="t('compare.timeline.failed')"
      :hint="t('compare.timeline.failedHint')"
    />
    <BtState
      v-else
      icon="pi pi-history"
      :title="t('compare.timeline.empty')"
      :hint="t('compare.timeline.emptyHint')"
    />
  </section>
</template>

<style>
.bt-timeline {
  display: flex;
  flex-direction: column;
  height: 100%;
  min-height: 130px;
}

.bt-timeline-main {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, min(300px, 45%)) minmax(0, 1fr);
  min-height: 0;
  overflow: hidden;
}

.bt-timeline-about {
  display: flex;
  flex-direction: column;
  gap: 4px;
  padding: 10px 12px;
  overflow-y: auto;
  overflow-wrap: anywhere;
  border-right: 1px solid var(--bt-border);
}

.bt-timeline-actions {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
  margin-top: auto;
  padding-top: 4px;
}
</style>
