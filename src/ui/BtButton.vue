<script setup lang="ts">
defineProps<{
  /** With `iconOnly`, it becomes the tooltip and the accessible name. */
  label: string
  /** A PrimeIcons class, such as `pi pi-camera`. */
  icon?: string
  iconOnly?: boolean
  kind?: 'primary' | 'quiet'
}>()
</script>

<template>
  <button
    type="button"
    class="bt-button"
    :class="[kind && `bt-button-${kind}`, { 'bt-button-icon': iconOnly }]"
    :title="iconOnly ? label : undefined"
    :aria-label="iconOnly ? label : undefined"
  >
    <i v-if="icon" :class="icon" aria-hidden="true" />
    <span v-if="!iconOnly">{{ label }}</span>
  </button>
</template>

<style>
.bt-button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  max-width: 100%;
  min-height: 28px;
  padding: 3px 10px;
  border: 0;
  border-radius: var(--bt-radius);
  background: var(--bt-hover);
  color: var(--bt-text);
  font: inherit;
  cursor: pointer;
}

.bt-button .pi {
  font-size: 13px;
}

.bt-button-quiet,
.bt-button-icon {
  background: none;
}

.bt-button-icon {
  width: 28px;
  padding: 0;
}

.bt-button:hover:enabled,
.bt-button[aria-pressed='true'] {
  background: var(--bt-border);
}

.bt-button-primary,
.bt-button-primary:hover:enabled {
  background: var(--bt-accent-fill);
  color: #fff;
}

.bt-button:disabled {
  opacity: 0.5;
  cursor: default;
}
</style>
