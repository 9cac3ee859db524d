<script setup lang="ts">
import { Link, Redirect } from 'espalier/vue';
import { computed } from 'vue';
import { guideTo } from '../../shared/trees.js';

const { form } = defineProps<{ form: string }>();
const guide = computed(() => guideTo(form));
</script>

<template>
  <aside v-if="guide">
    <h2>{{ guide.title }}</h2>
    <p>{{ guide.text }}</p>
    <Link :to="{ outlets: { guide: null } }" exact>Close the guide</Link>
  </aside>
  <Redirect v-else :to="{ outlets: { guide: null } }" />
</template>
