<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';

defineEmits<{ proceed: []; stay: [] }>();
const dialog = useTemplateRef('dialog');
onMounted(() => dialog.value!.showModal());
</script>

<template>
  <!-- Closing it, by the button or by Escape, has the browser put the focus back. -->
  <dialog ref="dialog" aria-labelledby="discard" @close="$emit('stay')">
    <h2 id="discard">Discard your changes?</h2>
    <p>They have not been saved.</p>
    <form method="dialog" class="actions">
      <button class="primary">Keep editing</button>
      <button type="button" @click="$emit('proceed')">Discard</button>
    </form>
  </dialog>
</template>
