<script setup lang="ts">
import GoToPopup from './GoToPopup.vue'
import { isGoToOpen } from './useGoTo'
</script>

<template>
  <GoToPopup v-if="isGoToOpen" @close="isGoToOpen = false" />
</template>
