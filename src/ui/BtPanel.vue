<script setup lang="ts">
import { keepFocusInside, keepKeysFromHost } from './keys'

defineProps<{ title: string }>()
</script>

<template>
  <section
    class="bt-panel"
    :aria-label="title"
    tabindex="-1"
    @keydown="keepKeysFromHost"
    @focusout="keepFocusInside"
  >
    <div class="bt-panel-header">
      <h2 class="bt-panel-title bt-truncate">{{ title }}</h2>
      <slot name="actions" />
    </div>
    <div v-if="$slots.toolbar" class="bt-panel-toolbar">
      <slot name="toolbar" />
    </div>
    <div class="bt-panel-body"><slot /></div>
    <div v-if="$slots.footer" class="bt-panel-footer">
      <slot name="footer" />
    </div>
  </section>
</template>

<style>
.bt-panel {
  display: flex;
  flex-direction: column;
  height: 100%;
}

.bt-root .bt-panel:focus-visible {
  outline: 0;
}

.bt-panel-header {
  display: flex;
  align-items: center;
  gap: 2px;
  min-height: 52px;
  padding: 0 8px 0 12px;
}

.bt-panel-title {
  flex: 1;
  margin: 0;
  font-size: 16px;
  font-weight: 700;
}

.bt-panel-toolbar {
  display: flex;
  flex-direction: column;
  gap: 8px;
  padding: 0 12px 8px;
}

.bt-panel-body {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  overflow-y: auto;
  border-top: 1px solid var(--bt-border);
}

.bt-panel-footer {
  padding: 6px 12px;
  border-top: 1px solid var(--bt-border);
  color: var(--bt-text-muted);
  font-size: 12px;
}
</style>
