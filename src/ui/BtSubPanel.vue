<script setup lang="ts">
import { onMounted, onUnmounted, useTemplateRef } from 'vue'

import BtButton from './BtButton.vue'
import BtPanel from './BtPanel.vue'

defineProps<{ title: string; backLabel: string }>()
const emit = defineEmits<{ back: [] }>()

const frame = useTemplateRef('frame')
const opener = document.activeElement

onMounted(() => {
  const element: HTMLElement | undefined = frame.value?.$el
  if (!element?.contains(document.activeElement)) element?.focus()
})
onUnmounted(() => {
  const isFocusLost = document.activeElement === document.body
  if (isFocusLost && opener instanceof HTMLElement) opener.focus()
})

function onKeydown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.isComposing) return
  event.stopPropagation()
  emit('back')
}
</script>

<!-- A page over a panel. It covers its positioned parent, and asks to go on Back or Escape. -->
<template>
  <BtPanel ref="frame" class="bt-sub-panel" :title @keydown="onKeydown">
    <template #actions>
      <BtButton
        class="bt-sub-panel-back"
        icon="pi pi-arrow-left"
        icon-only
        :label="backLabel"
        @click="emit('back')"
      />
      <slot name="actions" />
    </template>
    <template v-if="$slots.toolbar" #toolbar><slot name="toolbar" /></template>
    <slot />
    <template v-if="$slots.footer" #footer><slot name="footer" /></template>
  </BtPanel>
</template>

<style>
.bt-root .bt-sub-panel {
  position: absolute;
  inset: 0;
}

.bt-sub-panel-back {
  order: -1;
  margin: 0 4px 0 -4px;
}
</style>
