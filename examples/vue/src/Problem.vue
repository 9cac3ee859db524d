<script setup lang="ts">
defineProps<{ error: unknown; retry: () => void }>();
</script>

<template>
  <h1>That did not work</h1>
  <p role="alert">{{ error instanceof Error ? error.message : 'Something went wrong.' }}</p>
  <button @click="retry">Try again</button>
</template>
