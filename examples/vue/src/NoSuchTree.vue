<!-- The `**` route below `trees`, which shows in place of a tree whose resolver throws notFound(). -->
<script setup lang="ts">
import { Link, useRoute } from 'espalier/vue';

const route = useRoute();
</script>

<template>
  <h1>Nothing grows here</h1>
  <p>No tree is called “{{ route.url.join('/') }}”.</p>
  <Link :to="{ to: '/trees' }" exact>See the trees</Link>
</template>
