<script setup lang="ts">
import { useQueryState, useRouteData } from 'espalier/vue';
import { computed, ref } from 'vue';
import Cards from './Cards.vue';

const data = useRouteData('/trees/');
const [query] = useQueryState('/trees/');
// The route is keepAlive, so the filter is still here on coming back.
const filter = ref('');
const shown = computed(() =>
  data.value.trees.filter(({ name }) => name.toLowerCase().includes(filter.value.toLowerCase())),
);
</script>

<template>
  <h1>Trees on the south wall</h1>
  <div class="controls">
    <input v-model="filter" type="search" aria-label="Filter" placeholder="Filter by name" />
    <select v-model="query.sort" aria-label="Order">
      <option value="name">By name</option>
      <option value="age">Oldest first</option>
    </select>
  </div>
  <Cards :trees="shown" />
</template>
