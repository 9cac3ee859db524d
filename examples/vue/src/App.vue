<script setup lang="ts">
import { Link, Outlet, useNavigation } from 'espalier/vue';

const navigation = useNavigation();
</script>

<template>
  <header :aria-busy="navigation !== null">
    <strong>Orchard</strong>
    <nav>
      <Link :to="{ to: '/trees' }">Trees</Link>
      <Link :to="{ outlets: { side: { to: 'notes' } } }">Notes</Link>
    </nav>
  </header>
  <div class="panes">
    <main><Outlet /></main>
    <Outlet name="side" />
  </div>
</template>
