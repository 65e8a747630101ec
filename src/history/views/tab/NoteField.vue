<script setup lang="ts">
import { useEventListener, useTimeoutFn } from '@vueuse/core'
import {
  onBeforeUnmount,
  shallowRef,
  useTemplateRef,
  watchPostEffect
} from 'vue'

import type { Version } from '@/history/types'
import { t } from '@/ui/i18n'

import { annotate } from './versionActions'

const TYPING_PAUSE = 600

const { version, focused } = defineProps<{
  version: Version
  focused?: boolean
}>()

const field = useTemplateRef('field')
/** The typed text. Until the user types, the field shows the stored note. */
const draft = shallowRef<string>()
const pause = useTimeoutFn(save, TYPING_PAUSE, { immediate: false })
let isUnsaved = false

async function save(): Promise<void> {
  if (!isUnsaved) return
  isUnsaved = false
  await annotate(version.id, { note: draft.value })
}

function onInput(): void {
  draft.value = field.value?.value
  isUnsaved = true
  pause.start()
}

watchPostEffect(() => focused && field.value?.focus())
useEventListener('pagehide', save)
onBeforeUnmount(save)
</script>

<template>
  <textarea
    ref="field"
    class="bt-field bt-note"
    rows="2"
    :aria-label="t('historyTab.note')"
    :placeholder="t('historyTab.actions.addNote')"
    :value="draft ?? version.note"
    @input="onInput"
    @blur="save"
  />
</template>

<style>
.bt-note {
  max-height: 200px;
  resize: vertical;
  field-sizing: content;
}
</style>
