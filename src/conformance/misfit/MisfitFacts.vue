<script setup lang="ts">
/** The file of a misfit's node, what to try, and the node on the other side. */
import { t } from '@/ui/i18n'

import { findingText } from '../findingTexts'
import NodeLink from '../NodeLink.vue'
import type { Finding } from '../report'

defineProps<{ finding: Finding }>()
</script>

<template>
  <dl class="bt-finding-facts">
    <template v-if="finding.file">
      <dt class="bt-muted">{{ t('misfit.file') }}</dt>
      <dd>{{ finding.file }}</dd>
    </template>
    <dt class="bt-muted">{{ t('misfit.try') }}</dt>
    <dd>{{ findingText(finding, 'hint') }}</dd>
  </dl>
  <div v-if="finding.against" class="bt-misfit-other">
    <span class="bt-muted">{{ t('misfit.against') }}</span>
    <NodeLink
      :node-id="finding.against"
      :node-type="finding.against_type ?? undefined"
      :file="finding.against_file"
    />
  </div>
</template>

<style>
.bt-misfit-other {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
}

.bt-misfit-other > span {
  font-size: 12px;
}

.bt-misfit-other .bt-node-link {
  border: 1px solid var(--bt-border);
}
</style>
