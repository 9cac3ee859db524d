<script setup lang="ts">
import { Link, useRouteData } from 'espalier/vue';
import { computed, ref } from 'vue';

const data = useRouteData('/trees');
// The route is keepAlive, so the filter is still here on coming back.
const filter = ref('');
const shown = computed(() =>
  data.value.trees.filter(({ name }) => name.toLowerCase().includes(filter.value.toLowerCase())),
);
</script>

<template>
  <h1>Trees on the south wall</h1>
  <input v-model="filter" type="search" aria-label="Filter" placeholder="Filter by name" />
  <ul class="cards">
    <li v-for="{ id, name, form, color } in shown" :key="id">
      <Link :to="{ to: '/trees/:id', params: { id } }">
        <span class="fruit" :style="{ background: color }" />
        <strong>{{ name }}</strong>
        <small>{{ form }}</small>
      </Link>
    </li>
  </ul>
  <p v-if="!shown.length" class="muted">No tree has that name.</p>
</template>
