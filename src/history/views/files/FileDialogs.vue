<script setup lang="ts">
import ChoiceDialog from './ChoiceDialog.vue'
import FileProgress from './FileProgress.vue'
import { useFilesStore } from './filesStore'
import TakeValuesDialog from './TakeValuesDialog.vue'

const files = useFilesStore()
</script>

<template>
  <ChoiceDialog
    v-if="files.question"
    :question="files.question"
    @answer="files.question.answer"
  />
  <FileProgress
    v-else-if="files.progress"
    :progress="files.progress"
    @cancel="files.cancel"
  />
  <TakeValuesDialog
    v-if="files.valueOffer"
    :offer="files.valueOffer"
    @close="files.valueOffer = undefined"
  />
</template>
