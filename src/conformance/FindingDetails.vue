<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'

import { displayTitle } from '@/host/canvas/nodeTitles'
import { attempt } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import BtMenu from '@/ui/BtMenu.vue'
import { t } from '@/ui/i18n'

import { useConformanceStore } from './conformanceStore'
import { findingText, isMisfit } from './findingTexts'
import MisfitFacts from './misfit/MisfitFacts.vue'
import type { Finding } from './report'
import { useRunActions } from './useRunActions'

const { finding, isMuted } = defineProps<{
  finding: Finding
  isMuted: boolean
}>()

const icons = {
  error: 'pi pi-times-circle',
  warning: 'pi pi-exclamation-triangle',
  note: 'pi pi-info-circle'
}

const store = useConformanceStore()
const { labelOf, convertAndRun, convertForAndRun, copyBugReport } =
  useRunActions()
const menu = useTemplateRef<InstanceType<typeof BtMenu>>('menu')

const tags = computed(() =>
  Object.entries({
    [finding.severity]: true,
    converted: finding.converted,
    cached: finding.cached,
    muted: isMuted
  }).flatMap(([tag, holds]) => (holds ? t(`types.tags.${tag}`) : []))
)

const facts = computed(() => {
  const { consumer, output_index, output_name, pack, pack_version } = finding
  const entries = {
    pack: `${pack} ${pack_version ?? ''}`,
    innerNode: finding.in_expansion && displayTitle(finding.node_type),
    output: output_name ?? (output_index !== null && String(output_index)),
    seenAt:
      consumer &&
      t('types.inputOf', {
        input: consumer.input_name,
        node: labelOf(consumer.node_id, consumer.node_type).title,
        id: consumer.node_id
      }),
    expected: finding.expected,
    received: finding.received,
    fix: findingText(finding, 'hint')
  }
  return Object.entries(entries).filter(([, text]) => text)
})

const convertingMode = computed(() =>
  finding.converted || isMuted ? null : finding.repaired_by
)

const conversion = computed(() => {
  const { convert_for: nodeType, rule } = finding
  return nodeType && !isMuted ? { node_type: nodeType, rule } : undefined
})

function openMenu(event: Event): void {
  menu.value?.open(event, [
    {
      label: t('types.copyReport'),
      icon: 'pi pi-copy',
      command: () => copyBugReport(finding)
    },
    {
      label: t(isMuted ? 'types.unmute' : 'types.mute'),
      icon: isMuted ? 'pi pi-bell' : 'pi pi-bell-slash',
      command: () => attempt(() => store.setMuted(finding, !isMuted))
    }
  ])
}
</script>

<template>
  <div class="bt-finding">
    <div
      class="bt-finding-tags"
      :class="`bt-finding-${finding.converted ? 'converted' : finding.severity}`"
    >
      <i
        :class="finding.converted ? 'pi pi-wrench' : icons[finding.severity]"
        aria-hidden="true"
      />
      <span>{{ tags.join(' · ') }}</span>
      <BtButton
        :label="t('types.actions')"
        icon="pi pi-ellipsis-h"
        icon-only
        aria-haspopup="menu"
        @click="openMenu"
      />
    </div>
    <div>
      {{ findingText(finding, 'message') }}
      <span class="bt-muted">{{ findingText(finding, 'impact') }}</span>
    </div>
    <MisfitFacts v-if="isMisfit(finding.rule)" :finding />
    <dl v-else class="bt-finding-facts">
      <template v-for="[name, text] in facts" :key="name">
        <dt class="bt-muted">{{ t(`types.facts.${name}`) }}</dt>
        <dd :class="`bt-finding-${name}`">{{ text }}</dd>
      </template>
    </dl>
    <BtButton
      v-if="conversion"
      :label="
        t('types.convertFor', { node: displayTitle(conversion.node_type) })
      "
      :title="t('types.convertForHint')"
      icon="pi pi-wrench"
      kind="primary"
      @click="convertForAndRun(conversion)"
    />
    <BtButton
      v-else-if="convertingMode"
      :label="t(`types.convert.${convertingMode}`)"
      :title="t('types.convertHint')"
      icon="pi pi-wrench"
      kind="primary"
      @click="convertAndRun(convertingMode)"
    />
    <BtMenu ref="menu" :label="t('types.actions')" />
  </div>
</template>

<style>
.bt-finding {
  display: flex;
  flex-direction: column;
  gap: 8px;
  padding: 4px 10px 10px;
  border-top: 1px solid var(--bt-border);
  overflow-wrap: anywhere;
}

.bt-finding-tags {
  display: flex;
  align-items: center;
  gap: 6px;
  margin: 0 -6px -8px 0;
  font-size: 12px;
  font-weight: 600;
}

.bt-finding-tags > span {
  flex: 1;
}

.bt-finding-tags > .pi {
  color: var(--bt-tone, var(--bt-accent));
  font-size: 13px;
}

.bt-finding-error {
  --bt-tone: var(--bt-danger);
}

.bt-finding-warning {
  --bt-tone: var(--bt-warning);
}

.bt-finding-converted {
  --bt-tone: var(--bt-success);
}

.bt-finding .bt-finding-facts {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  align-items: baseline;
  gap: 2px 8px;
  margin: 0;
  font-size: 12px;
}

.bt-finding-facts dd {
  margin: 0;
}

.bt-finding-expected,
.bt-finding-received {
  font-family: monospace;
  font-size: 11px;
}
</style>
