<script setup>
import { RouterLink } from 'vue-router';
import { pathOf } from '../../shop/api.js';

defineProps(['items']);
</script>

<template>
  <main>
    <h1>Trees</h1>
    <ul>
      <li v-for="{ id, name } in items" :key="id">
        <RouterLink :to="pathOf(id)">{{ name }}</RouterLink>
      </li>
    </ul>
  </main>
</template>
