<script setup lang="ts">
import { useQueryState, useRouteData } from 'espalier/vue';
import Cards from './Cards.vue';

// The resolver reads `q`, so it runs again when that changes.
const data = useRouteData('/search');
const [query] = useQueryState('/search', { debounce: 200 });
</script>

<template>
  <h1>Search the orchard</h1>
  <input v-model="query.q" type="search" aria-label="Search" placeholder="Try “summer” or “frost”" autofocus />
  <Cards :trees="data.matches" />
</template>
