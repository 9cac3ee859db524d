<script setup lang="ts">
import { Link } from 'espalier/vue';
import { formatDate, type Tree } from '../../shared/trees.js';

defineProps<{ tree: Tree }>();
</script>

<template>
  <article>
    <span class="fruit" :style="{ background: tree.color }" />
    <h1>{{ tree.name }}</h1>
    <p class="muted">{{ tree.form }}, planted on {{ formatDate(tree.planted) }}</p>
    <p>{{ tree.care }}</p>
    <Link :to="{ to: '/trees' }" exact>All trees</Link>
  </article>
</template>
