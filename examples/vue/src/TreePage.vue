<script setup lang="ts">
import { Link } from 'espalier/vue';
import { formatDate, slugOf, type Harvest, type Tree } from '../../shared/trees.js';
import Harvests from './Harvests.vue';

defineProps<{ tree: Tree; harvests: Promise<Harvest[]> }>();
</script>

<template>
  <article>
    <span class="fruit" :style="{ background: tree.color }" />
    <h1>{{ tree.name }}</h1>
    <p class="muted">
      <Link :to="{ outlets: { guide: slugOf(tree.form) } }">{{ tree.form }}</Link>, planted on
      {{ formatDate(tree.planted) }}
    </p>
    <p>{{ tree.care }}</p>
    <p class="actions">
      <Link :to="{ to: '/trees/:id/edit', params: { id: tree.id } }" class="button">Edit</Link>
      <Link :to="{ to: '/trees' }" exact>All trees</Link>
    </p>
    <h2>Harvests</h2>
    <Harvests :key="tree.id" :harvests="harvests" :color="tree.color" />
  </article>
</template>
