<script setup lang="ts">
import { shallowRef, watchEffect } from 'vue';
import type { Harvest } from '../../shared/trees.js';

const { harvests } = defineProps<{ harvests: Promise<Harvest[]>; color: string }>();
const rows = shallowRef<Harvest[] | 'failed'>();

// A refresh brings a new promise, which an `await` in the set-up would miss.
watchEffect(async () => {
  const promise = harvests;
  const result = await promise.catch(() => 'failed' as const);
  if (promise === harvests) rows.value = result;
});
</script>

<template>
  <p v-if="!rows" class="muted">Weighing the fruit…</p>
  <p v-else-if="rows === 'failed'" role="alert">The harvests could not be loaded.</p>
  <ul v-else class="harvests">
    <li v-for="{ year, kilos } in rows" :key="year">
      {{ year }} <span class="bar" :style="{ width: `${kilos * 4}%`, background: color }" />
      <small>{{ kilos }} kg</small>
    </li>
  </ul>
</template>
