<script setup lang="ts">
import ComparisonDialog from './ComparisonDialog.vue'
import { useComparisonStore } from './comparisonStore'
import MismatchNotice from './MismatchNotice.vue'

const store = useComparisonStore()
</script>

<template>
  <ComparisonDialog v-if="store.request" :request="store.request" />
  <MismatchNotice v-else />
</template>
