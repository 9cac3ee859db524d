<script setup lang="ts">
import { Link, useLeaveGuard } from 'espalier/vue';
import { ref } from 'vue';

const draft = ref('');
useLeaveGuard(() => !draft.value || confirm('Discard your notes?'));
</script>

<template>
  <aside>
    <h2>Notes</h2>
    <label>
      <small>This panel is in the URL, and stays open as you browse.</small>
      <textarea v-model="draft" rows="6" />
    </label>
    <Link :to="{ outlets: { side: null } }" exact>Close</Link>
  </aside>
</template>
