<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue'

import type { Run } from '@/history/types'
import BtButton from '@/ui/BtButton.vue'
import BtNotice from '@/ui/BtNotice.vue'
import BtState from '@/ui/BtState.vue'
import { t } from '@/ui/i18n'
import type { GraphId } from '@/workflow/graph/walk'

import EnvironmentChanges from '../runs/environment/EnvironmentChanges.vue'
import { isTouched } from '../runs/likelihood'
import { compareEnvironments, workflowNote } from '../runs/runChanges'
import ChangeList from './ChangeList.vue'
import type { ComparedRuns, Comparison } from './comparison'
import { useComparisonStore } from './comparisonStore'
import { changeName } from './describeChange'
import GraphPicture from './GraphPicture.vue'
import PictureLegend from './picture/PictureLegend.vue'
import RunResult from './RunResult.vue'
import { sectionsOf } from './sections'
import SubjectActions from './SubjectActions.vue'
import { useCurrentChange } from './useCurrentChange'

const { comparison, runs } = defineProps<{
  comparison: Comparison
  faultNodeId?: string
  runs?: ComparedRuns
  results?: Record<'before' | 'after', Run>
}>()

const store = useComparisonStore()
const sections = computed(() =>
  sectionsOf(comparison.changes, comparison.upstream)
)
const ordered = computed(() => sections.value.flatMap(({ changes }) => changes))
const { currentId, index, select, step } = useCurrentChange(
  ordered,
  useTemplateRef('view')
)

const isUpstreamClean = computed(
  () => comparison.upstream.length > 0 && sections.value[0]?.kind !== 'upstream'
)

const environment = computed(
  () => runs && compareEnvironments(runs, comparison)
)
const unchanged = computed(() => runs && workflowNote(comparison.changes))
const isEnvironmentFirst = computed(
  () => isUpstreamClean.value || environment.value?.changes.some(isTouched)
)

const chosen = shallowRef(new Set<string>())
watch([ordered, () => store.doneIds], ([changes, doneIds]) => {
  const left = changes.map(({ id }) => id).filter((id) => !doneIds.has(id))
  chosen.value = new Set(left.filter((id) => chosen.value.has(id)))
})

const isAllChosen = computed({
  get: () => chosen.value.size === ordered.value.length,
  set: (isAll) =>
    (chosen.value = new Set(isAll ? ordered.value.map(({ id }) => id) : []))
})

function pick(graphId: GraphId, nodeId: string): void {
  const change = ordered.value.find(
    ({ graph, node }) => graph === graphId && node === nodeId
  )
  if (change) void select(change)
}
</script>

<template>
  <div
    ref="view"
    class="bt-comparison"
    tabindex="-1"
    :aria-busy="store.isApplying"
  >
    <div class="bt-comparison-picture">
      <GraphPicture
        v-bind="comparison.after"
        :since="comparison"
        :current="ordered[index]"
        :fault-node-id="faultNodeId"
        owns-wheel
        @pick="pick"
      />
      <PictureLegend :has-fault="comparison.upstream.length > 0" />
    </div>
    <div v-if="results" class="bt-comparison-results">
      <RunResult
        v-for="(run, side) in results"
        :key="run.promptId"
        :run="run"
        :label="t(`compare.results.${side}`)"
      />
    </div>
    <div class="bt-comparison-list">
      <div v-if="ordered.length > 0" class="bt-comparison-bar">
        <strong role="status">{{
          index < 0
            ? t(
                runs ? 'environment.inWorkflow' : 'compare.count',
                ordered.length
              )
            : t('compare.position', { at: index + 1, count: ordered.length })
        }}</strong>
        <BtButton
          icon="pi pi-chevron-up"
          icon-only
          :label="t('compare.previous')"
          @click="step(-1)"
        />
        <BtButton
          icon="pi pi-chevron-down"
          icon-only
          :label="t('compare.next')"
          @click="step(1)"
        />
      </div>
      <div
        class="bt-comparison-scroll"
        :tabindex="store.concernsCanvas ? undefined : 0"
      >
        <BtNotice v-if="unchanged">{{ unchanged }}</BtNotice>
        <BtNotice v-else-if="isUpstreamClean">{{
          t('compare.nothingUpstream')
        }}</BtNotice>
        <EnvironmentChanges
          v-if="environment && isEnvironmentFirst"
          :environment
        />
        <BtState
          v-if="ordered.length === 0 && !runs"
          icon="pi pi-check-circle"
          :title="t('compare.same')"
          :hint="t('compare.sameHint')"
        />
        <ChangeList
          v-model:current="currentId"
          :chosen="store.concernsCanvas ? chosen : undefined"
          :changes="comparison.changes"
          :steps="comparison.steps"
          :upstream="comparison.upstream"
          @update:chosen="chosen = $event ?? chosen"
        >
          <template v-if="store.concernsCanvas" #subject="{ changes }">
            <SubjectActions :changes="changes" :comparison="comparison" />
          </template>
          <template v-if="store.concernsCanvas" #change="{ change }">
            <span
              v-if="store.doneIds.has(change.id)"
              class="bt-comparison-done bt-muted"
            >
              {{ t('compare.revert.done') }}
            </span>
            <BtButton
              :icon="
                comparison.action === 'revert'
                  ? 'pi pi-undo'
                  : 'pi pi-arrow-circle-left'
              "
              icon-only
              :label="
                t(`compare.${comparison.action}.one`, {
                  name: changeName(change)
                })
              "
              @click="store.carryOut([change.id])"
            />
          </template>
        </ChangeList>
        <EnvironmentChanges
          v-if="environment && !isEnvironmentFirst"
          :environment
        />
      </div>
      <div v-if="ordered.length > 0" class="bt-comparison-bar">
        <template v-if="store.concernsCanvas">
          <label
            ><input v-model="isAllChosen" type="checkbox" />{{
              t('compare.all')
            }}</label
          >
          <BtButton
            kind="primary"
            :disabled="chosen.size === 0"
            :label="t(`compare.${comparison.action}.chosen`, chosen.size)"
            @click="store.carryOut(chosen)"
          />
        </template>
        <span v-else class="bt-muted">{{ t('compare.otherWorkflow') }}</span>
      </div>
    </div>
  </div>
</template>

<style>
.bt-comparison {
  display: grid;
  flex: 1;
  grid-template:
    'picture list' minmax(0, 1fr) 'results list' auto / minmax(0, 1fr)
    clamp(320px, 36%, 520px);
  min-height: 0;
}

.bt-root .bt-comparison:focus {
  outline: 0;
}

@media (width < 760px) {
  .bt-comparison {
    grid-template:
      'picture' minmax(0, 2fr) 'results' auto 'list' minmax(0, 3fr)
      / minmax(0, 1fr);
  }
}

.bt-comparison-picture {
  position: relative;
  grid-area: picture;
}

.bt-comparison-results {
  display: flex;
  grid-area: results;
  gap: 8px;
  height: 32vh;
  padding: 8px;
  border-top: 1px solid var(--bt-border);
}

.bt-comparison-list {
  grid-area: list;
  display: flex;
  flex-direction: column;
  border-left: 1px solid var(--bt-border);
}

.bt-comparison-scroll {
  flex: 1;
  overflow-y: auto;
  border-block: 1px solid var(--bt-border);
}

.bt-comparison-scroll:first-child {
  border: 0;
}

.bt-comparison-scroll > .bt-notice {
  margin: 8px;
}

.bt-comparison-bar {
  display: flex;
  align-items: center;
  min-height: 42px;
  padding: 6px 8px 6px 12px;
}

.bt-comparison-bar > :first-child {
  display: flex;
  align-items: center;
  gap: 8px;
  margin-right: auto;
}

.bt-comparison-bar input {
  margin: 0;
  accent-color: var(--bt-accent-fill);
}

.bt-comparison-done {
  padding-top: 5px;
}
</style>
