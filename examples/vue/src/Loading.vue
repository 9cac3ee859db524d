<template><p class="muted">Loading…</p></template>
