<!-- The line above every page: where it is, and whether its data is being refreshed. -->
<script setup lang="ts">
import { Link, useBreadcrumbs, useRefresh } from 'espalier/vue';
import { computed } from 'vue';

const chain = useBreadcrumbs();
const crumbs = computed(() => chain.value.filter(({ title }) => title));
const refresh = useRefresh();
</script>

<template>
  <div class="trail">
    <nav aria-label="Breadcrumbs">
      <ol v-if="crumbs.length > 1">
        <li v-for="{ to, href, title } in crumbs" :key="href">
          <Link :to="to" exact>{{ title }}</Link>
        </li>
      </ol>
    </nav>
    <span role="status" class="muted">
      {{ refresh.isRefreshing ? 'Updating…' : refresh.error ? 'This may be out of date.' : '' }}
    </span>
  </div>
</template>
