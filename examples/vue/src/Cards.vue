<script setup lang="ts">
import { Link } from 'espalier/vue';
import type { Tree } from '../../shared/trees.js';

defineProps<{ trees: readonly Tree[] }>();
</script>

<template>
  <ul v-if="trees.length" class="cards">
    <li v-for="{ id, name, form, color } in trees" :key="id">
      <Link :to="{ to: '/trees/:id', params: { id } }">
        <span class="fruit" :style="{ background: color }" />
        <strong>{{ name }}</strong>
        <small>{{ form }}</small>
      </Link>
    </li>
  </ul>
  <p v-else class="muted">No tree fits that.</p>
</template>
