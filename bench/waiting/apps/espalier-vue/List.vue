<script setup>
import { Link } from 'espalier/vue';
import { pathOf } from '../../shop/api.js';

defineProps(['items']);
</script>

<template>
  <main>
    <h1>Trees</h1>
    <ul>
      <li v-for="{ id, name } in items" :key="id">
        <Link :to="pathOf(id)">{{ name }}</Link>
      </li>
    </ul>
  </main>
</template>
