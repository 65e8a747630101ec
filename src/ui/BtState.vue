<script setup lang="ts">
const { kind = 'empty' } = defineProps<{
  kind?: 'empty' | 'loading' | 'failed'
  icon?: string
  title: string
  /** What to do next. Buttons for it go in the slot. */
  hint?: string
}>()

const icons = {
  empty: 'pi pi-inbox',
  loading: 'pi pi-spinner pi-spin',
  failed: 'pi pi-exclamation-triangle'
}
</script>

<template>
  <div class="bt-state" :role="kind === 'failed' ? 'alert' : 'status'">
    <i class="bt-state-icon" :class="icon ?? icons[kind]" aria-hidden="true" />
    <strong>{{ title }}</strong>
    <span v-if="hint" class="bt-muted">{{ hint }}</span>
    <slot />
  </div>
</template>

<style>
.bt-state {
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: 8px;
  padding: 40px 20px;
  text-align: center;
  overflow-wrap: anywhere;
}

.bt-state .bt-state-icon {
  color: var(--bt-text-muted);
  font-size: 24px;
}
</style>
