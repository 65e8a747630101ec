<script setup lang="ts">
const { severity = 'info' } = defineProps<{
  severity?: 'info' | 'warning' | 'error'
}>()

const icons = {
  info: 'pi pi-info-circle',
  warning: 'pi pi-exclamation-triangle',
  error: 'pi pi-times-circle'
}
</script>

<template>
  <div
    class="bt-notice"
    :class="`bt-notice-${severity}`"
    :role="severity === 'info' ? 'status' : 'alert'"
  >
    <i :class="icons[severity]" aria-hidden="true" />
    <div class="bt-notice-text">
      <slot />
      <div v-if="$slots.actions" class="bt-notice-actions">
        <slot name="actions" />
      </div>
    </div>
  </div>
</template>

<style>
.bt-notice {
  --bt-tone: var(--bt-accent);
  display: flex;
  gap: 8px;
  padding: 8px 10px;
  border-radius: var(--bt-radius);
  background: color-mix(in srgb, var(--bt-tone) 14%, var(--bt-surface));
}

.bt-notice-warning {
  --bt-tone: var(--bt-warning);
}

.bt-notice-error {
  --bt-tone: var(--bt-danger);
}

.bt-notice > .pi {
  margin-top: 2px;
  color: var(--bt-tone);
  font-size: 14px;
}

.bt-notice-text {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

.bt-notice-actions {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  margin-top: 6px;
}
</style>
