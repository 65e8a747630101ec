<script setup lang="ts">
import { ref } from 'vue'

import { t } from '@/ui/i18n'

import { receiveDrop } from './actions'
import { carriesFiles } from './browserFiles'

const { historyId } = defineProps<{
  /** The history that a dropped workflow joins; the open workflow's by default. */
  historyId?: string
}>()

const isOver = ref(false)

/** Takes a drag of files away from ComfyUI, which would load them onto the canvas. */
function claim(event: DragEvent): boolean {
  if (!carriesFiles(event)) return false
  event.preventDefault()
  event.stopPropagation()
  return true
}

/** Hides the cover, unless the drag has only moved from one child to another. */
function onLeave({ currentTarget, relatedTarget }: DragEvent): void {
  isOver.value &&= (currentTarget as Node).contains(
    relatedTarget as Node | null
  )
}

function onDrop(event: DragEvent): void {
  isOver.value = false
  if (claim(event) && event.dataTransfer) {
    void receiveDrop(event.dataTransfer, historyId)
  }
}
</script>

<template>
  <div
    class="bt-drop-zone"
    @dragenter="isOver = claim($event)"
    @dragover="isOver = claim($event)"
    @dragleave="onLeave"
    @drop="onDrop"
  >
    <slot />
    <div v-if="isOver" class="bt-drop-cover">
      <i class="pi pi-file-import" aria-hidden="true" />
      <strong>{{ t('files.drop.title') }}</strong>
      <span class="bt-muted">{{ t('files.drop.hint') }}</span>
    </div>
  </div>
</template>

<style>
.bt-drop-zone {
  position: relative;
  height: 100%;
}

.bt-drop-cover {
  position: absolute;
  inset: 0;
  z-index: 10;
  display: grid;
  place-content: center;
  gap: 6px;
  padding: 24px;
  outline: 2px dashed var(--bt-accent);
  outline-offset: -8px;
  background: var(--bt-surface);
  text-align: center;
  pointer-events: none;
}

.bt-drop-cover > i {
  color: var(--bt-accent);
  font-size: 28px;
}
</style>
