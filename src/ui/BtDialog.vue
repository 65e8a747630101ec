<script setup lang="ts">
import Dialog from 'primevue/dialog'
import { onUnmounted } from 'vue'

import BtButton from './BtButton.vue'
import { t } from './i18n'

const { size = 'medium' } = defineProps<{
  title: string
  /** `popup` has no header and sits near the top, like a command palette. */
  size?: 'popup' | 'medium' | 'full'
}>()
const emit = defineEmits<{ close: [] }>()

const opener = document.activeElement
onUnmounted(() => {
  if (opener instanceof HTMLElement) opener.focus()
})

/** No key may reach the host's shortcuts, which would act behind the dialog. */
function onKeydown(event: KeyboardEvent): void {
  event.stopPropagation()
  if (event.key === 'Escape' && !event.isComposing) emit('close')
}

/** The first field marked `autofocus` gets the focus, or else the dialog. */
function focusInside(element: unknown): void {
  if (!(element instanceof HTMLElement)) return
  requestAnimationFrame(() => {
    if (element.contains(document.activeElement)) return
    ;(element.querySelector<HTMLElement>('[autofocus]') ?? element).focus()
  })
}
</script>

<!-- Open for as long as it is mounted: show it with v-if. -->
<template>
  <Dialog
    visible
    :aria-label="title"
    :aria-labelledby="undefined"
    aria-modal="true"
    :close-on-escape="false"
    :draggable="false"
    :pt="{
      root: `bt-dialog bt-dialog-${size}`,
      mask: {
        class: 'bt-root bt-dialog-mask',
        onKeydown,
        onPointerdown: (event: Event) =>
          event.target === event.currentTarget && emit('close')
      }
    }"
  >
    <template #container>
      <div :ref="focusInside" class="bt-dialog-frame" tabindex="-1">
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
    </template>
  </Dialog>
</template>

<style>
.bt-dialog-mask {
  background: rgb(0 0 0 / 45%);
  pointer-events: auto !important;
}

.bt-dialog {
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

.bt-dialog .bt-dialog-frame,
.bt-dialog-body {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  outline: 0;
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
