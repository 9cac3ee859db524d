<script setup lang="ts">
import { Link, Redirect, useBlocker, useRouter } from 'espalier/vue';
import { computed, ref, watch } from 'vue';
import { saveTree } from '../../shared/data.js';
import type { Tree } from '../../shared/trees.js';
import DiscardDialog from './DiscardDialog.vue';

const { tree } = defineProps<{ tree: Tree }>();
const router = useRouter();
const name = ref(tree.name);
const care = ref(tree.care);
const status = ref<'editing' | 'saving' | 'saved'>('editing');
const problem = ref('');
const { isBlocked, proceed, stay } = useBlocker(() => name.value !== tree.name || care.value !== tree.care);
const page = computed(() => ({ to: '/trees/:id', params: { id: tree.id } }) as const);

// A view stays when only its params change, but another tree needs a new draft.
watch(
  () => tree.id,
  () => ([name.value, care.value, problem.value] = [tree.name, tree.care, '']),
);

async function save() {
  status.value = 'saving';
  try {
    await saveTree(router, tree.id, { name: name.value, care: care.value });
    status.value = 'saved';
  } catch (error) {
    problem.value = (error as Error).message;
    status.value = 'editing';
  }
}
</script>

<template>
  <h1>Edit {{ tree.name }}</h1>
  <form @submit.prevent="save">
    <label>Name <input v-model="name" required /></label>
    <label>Care <textarea v-model="care" rows="4" /></label>
    <p v-if="problem" role="alert">{{ problem }}</p>
    <div class="actions">
      <button class="primary" :disabled="status !== 'editing'">Save</button>
      <Link :to="page" exact>Cancel</Link>
    </div>
  </form>
  <DiscardDialog v-if="isBlocked" @proceed="proceed" @stay="stay" />
  <!-- Unlike a call of navigate, this does nothing if the user has left during the save. -->
  <Redirect v-if="status === 'saved'" :to="page" :options="{ skipLeaveGuards: true }" />
</template>
