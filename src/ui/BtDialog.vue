<script setup lang="ts">
import { onMounted, onUnmounted, useTemplateRef } from 'vue'

import BtButton from './BtButton.vue'
import { t } from './i18n'
import { keepFocusInside, keepTabInside } from './keys'

const { size = 'medium' } = defineProps<{
  title: string
  /** `popup` has no header and sits near the top, like a command palette. */
  size?: 'popup' | 'medium' | 'full'
}>()
const emit = defineEmits<{ close: [] }>()

const dialog = useTemplateRef('dialog')
const opener = document.activeElement

onMounted(() => {
  const first = dialog.value?.querySelector<HTMLElement>('[autofocus]')
  ;(first ?? dialog.value)?.focus()
})
onUnmounted(() => {
  if (opener instanceof HTMLElement) opener.focus()
})

/** No key may reach the host's shortcuts, which would act behind the dialog. */
function onKeydown(event: KeyboardEvent): void {
  event.stopPropagation()
  if (event.key === 'Escape' && !event.isComposing) emit('close')
  if (event.key === 'Tab' && dialog.value) keepTabInside(event, dialog.value)
}
</script>

<!--
  Open for as long as it is mounted: show it with v-if. A native modal dialog
  would cover the host's toasts and questions, and PrimeVue's brings buttons,
  icons and themes into the bundle that we have no use for.
-->
<template>
  <Teleport to="body">
    <div class="bt-root bt-dialog-mask" @mousedown.self.prevent="emit('close')">
      <div
        ref="dialog"
        class="bt-dialog"
        :class="`bt-dialog-${size}`"
        role="dialog"
        aria-modal="true"
        :aria-label="title"
        tabindex="-1"
        @keydown="onKeydown"
        @focusout="keepFocusInside"
      >
        <div v-if="size !== 'popup'" class="bt-dialog-header">
          <h2 class="bt-dialog-title bt-truncate">{{ title }}</h2>
          <slot name="actions" />
          <BtButton
            icon="pi pi-times"
            icon-only
            :label="t('common.close')"
            @click="emit('close')"
          />
        </div>
        <div class="bt-dialog-body"><slot /></div>
        <div v-if="$slots.footer" class="bt-dialog-footer">
          <slot name="footer" />
        </div>
      </div>
    </div>
  </Teleport>
</template>

<style>
.bt-dialog-mask {
  position: fixed;
  inset: 0;
  /* The host's own dialogs, from 1700 up, must cover ours. */
  z-index: 1500;
  display: flex;
  align-items: center;
  justify-content: center;
  background: rgb(0 0 0 / 45%);
}

.bt-root .bt-dialog:focus-visible {
  outline: 0;
}

.bt-dialog {
  display: flex;
  flex-direction: column;
  width: min(600px, 94vw);
  max-height: 86vh;
  overflow: hidden;
  border: 1px solid var(--bt-border);
  border-radius: 12px;
  background: var(--bt-surface);
  box-shadow: var(--bt-shadow);
}

.bt-dialog-popup {
  align-self: flex-start;
  max-height: 66vh;
  margin-top: 12vh;
}

.bt-dialog-full {
  width: 94vw;
  height: 90vh;
  max-height: none;
}

.bt-dialog-body {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.bt-dialog-medium .bt-dialog-body {
  gap: 12px;
  padding: 16px;
  overflow-y: auto;
}

.bt-dialog-header,
.bt-dialog-footer {
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: 8px;
  padding: 10px 12px 10px 16px;
}

.bt-dialog-header {
  border-bottom: 1px solid var(--bt-border);
}

.bt-dialog-footer {
  border-top: 1px solid var(--bt-border);
}

.bt-dialog-title {
  flex: 1;
  margin: 0;
  font-size: 15px;
  font-weight: 600;
}
</style>
