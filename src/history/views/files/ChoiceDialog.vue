<script setup lang="ts">
import BtDialog from '@/ui/BtDialog.vue'

import type { Question } from './filesStore'

defineProps<{ question: Question }>()
const emit = defineEmits<{ answer: [id?: string] }>()
</script>

<template>
  <BtDialog :title="question.title" @close="emit('answer')">
    <div class="bt-choices">
      <span>{{ question.message }}</span>
      <button
        v-for="(choice, index) in question.choices"
        :key="choice.id"
        type="button"
        class="bt-choice"
        :autofocus="index === 0"
        @click="emit('answer', choice.id)"
      >
        <i :class="choice.icon" aria-hidden="true" />
        <strong>{{ choice.label }}</strong>
        <span class="bt-muted">{{ choice.hint }}</span>
      </button>
    </div>
  </BtDialog>
</template>

<style>
.bt-choices {
  display: grid;
  gap: 8px;
}

.bt-choice {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  gap: 0 12px;
  padding: 10px 12px;
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
  background: var(--bt-surface-raised);
  color: inherit;
  font: inherit;
  text-align: start;
  cursor: pointer;
}

.bt-choice:hover {
  background: var(--bt-hover);
}

.bt-choice > i {
  grid-row: span 2;
  color: var(--bt-accent);
}
</style>
