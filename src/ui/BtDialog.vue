<script setup lang="ts">
import Dialog from 'primevue/dialog'
import { computed, onUnmounted, useTemplateRef, watch } from 'vue'

import BtButton from './BtButton.vue'
import { t } from './i18n'
import { keepFocusInside } from './keys'

const { size = 'medium' } = defineProps<{
  title: string
  /** `popup` has no header and sits near the top, like a command palette. */
  size?: 'popup' | 'medium' | 'full'
}>()
const emit = defineEmits<{ close: [] }>()

const parts = computed(() => ({
  mask: 'bt-root bt-dialog-mask',
  root: ['bt-dialog', `bt-dialog-${size}`],
  transition: { css: false }
}))

// The frame lies inside the focus trap, so Tab works from it in both directions.
const frame = useTemplateRef('frame')
watch(
  frame,
  (shown) =>
    (shown?.querySelector<HTMLElement>('[autofocus]') ?? shown)?.focus(),
  { flush: 'post' }
)

// PrimeVue returns the focus only when it hides a dialog, not when it is unmounted.
const opener = document.activeElement
onUnmounted(() => {
  if (opener instanceof HTMLElement) opener.focus()
})

/** Stops every key, since ComfyUI's shortcuts would act behind the dialog. */
function onKeydown(event: KeyboardEvent): void {
  event.stopPropagation()
  if (event.key === 'Escape' && !event.isComposing) emit('close')
}
</script>

<!-- A modal dialog that is open for as long as it is mounted: show it with v-if. -->
<template>
  <Dialog
    visible
    modal
    dismissable-mask
    :close-on-escape="false"
    :draggable="false"
    :auto-z-index="false"
    :pt="parts"
    :aria-label="title"
    :aria-labelledby="null"
    @keydown="onKeydown"
    @update:visible="emit('close')"
  >
    <template #container>
      <div
        ref="frame"
        class="bt-dialog-frame"
        tabindex="-1"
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
    </template>
  </Dialog>
</template>

<style>
.bt-dialog-mask {
  /* ComfyUI's own dialogs, from 1700 up, must cover ours. */
  z-index: 1500;
  background: rgb(0 0 0 / 45%);
}

.bt-root .bt-dialog-frame:focus-visible {
  outline: 0;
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

.bt-dialog-frame,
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
