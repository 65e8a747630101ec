<script setup lang="ts">
import type { ChangeLine } from './changes'

defineProps<{ lines: ChangeLine[] }>()
</script>

<template>
  <ul class="bt-change-lines">
    <li v-for="({ icon, text, detail }, at) in lines" :key="at">
      <i :class="icon" aria-hidden="true" />
      <div>
        {{ text }}
        <div v-if="detail" class="bt-muted">{{ detail }}</div>
      </div>
    </li>
  </ul>
</template>

<style>
.bt-change-lines {
  display: flex;
  flex-direction: column;
  gap: 8px;
  margin: 0;
  padding: 0;
  list-style: none;
}

.bt-change-lines li {
  display: flex;
  gap: 8px;
  overflow-wrap: anywhere;
}

.bt-change-lines li > .pi {
  flex: none;
  margin-top: 3px;
  color: var(--bt-text-muted);
  font-size: 13px;
}
</style>
