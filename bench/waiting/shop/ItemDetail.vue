<script setup>
defineProps(['item']);
</script>

<template>
  <main>
    <h1>{{ item.name }}</h1>
    <p>{{ item.description }}</p>
  </main>
</template>
