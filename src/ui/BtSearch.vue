<script setup lang="ts">
import BtButton from './BtButton.vue'
import { t } from './i18n'

defineOptions({ inheritAttrs: false })
defineProps<{ label: string }>()
const query = defineModel<string>({ required: true })
</script>

<template>
  <div class="bt-search">
    <i class="pi pi-search" aria-hidden="true" />
    <input
      v-model="query"
      class="bt-field"
      role="searchbox"
      autocomplete="off"
      spellcheck="false"
      :aria-label="label"
      :placeholder="label"
      v-bind="$attrs"
    />
    <BtButton
      v-if="query"
      icon="pi pi-times"
      icon-only
      :label="t('common.clearSearch')"
      @click="query = ''"
    />
  </div>
</template>

<style>
.bt-search {
  position: relative;
  display: flex;
  align-items: center;
  min-width: 0;
}

.bt-search > .pi {
  position: absolute;
  left: 9px;
  color: var(--bt-text-muted);
  font-size: 12px;
}

.bt-search > .bt-field {
  width: 100%;
  padding-inline: 28px;
}

.bt-search > .bt-button {
  position: absolute;
  right: 1px;
}
</style>
