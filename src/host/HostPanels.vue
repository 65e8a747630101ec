<script setup lang="ts">
import type { Component } from 'vue'

import BtBoundary from '@/ui/BtBoundary.vue'

import { openPanels } from './panels'

defineProps<{ overlays: Component[] }>()
</script>

<!-- One Vue app serves every panel, so all share the stores and the language. -->
<template>
  <Teleport
    v-for="[panel, container] in openPanels"
    :key="panel.id"
    :to="container"
  >
    <BtBoundary><component :is="panel.component" /></BtBoundary>
  </Teleport>
  <component :is="overlay" v-for="(overlay, at) in overlays" :key="at" />
</template>
