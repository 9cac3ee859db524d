<template>
  <h1>Nothing grows here</h1>
  <a href="/trees">See the trees</a>
</template>
