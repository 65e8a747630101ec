<script setup lang="ts">
import ComparisonDialog from './ComparisonDialog.vue'
import { useComparisonStore } from './comparisonStore'

const store = useComparisonStore()
</script>

<template>
  <ComparisonDialog v-if="store.request" :request="store.request" />
</template>
