<script setup lang="ts">
import { Link, Outlet, useNavigation } from 'espalier/vue';
import Trail from './Trail.vue';

const navigation = useNavigation();
</script>

<template>
  <header :aria-busy="navigation !== null">
    <strong>Orchard</strong>
    <nav>
      <Link :to="{ to: '/trees' }">Trees</Link>
      <Link :to="{ to: '/search' }">Search</Link>
      <Link :to="{ outlets: { side: { to: 'notes' } } }">Notes</Link>
    </nav>
  </header>
  <div class="panes">
    <main>
      <Trail />
      <Outlet />
    </main>
    <div class="panels">
      <Outlet name="guide" />
      <Outlet name="side" />
    </div>
  </div>
</template>
