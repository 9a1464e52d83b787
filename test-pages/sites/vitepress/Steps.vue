<!-- The links are siblings, so Vue moves, adds and removes them right among the icons. -->
<script setup>
import { ref } from "vue";

const steps = ref(["starter", "kneading"]);
</script>

<template>
  <p id="keyed">
    <a v-for="step in steps" :key="step" :href="`dough.html#${step}`">{{ step }}</a>
  </p>
  <p id="reused">
    <a v-for="step in steps" :href="`dough.html#${step}`">{{ step }}</a>
  </p>
  <button id="add" @click="steps.push('shaping')">Add</button>
  <button id="reverse" @click="steps.reverse()">Reverse</button>
  <button id="drop" @click="steps.shift()">Drop</button>
</template>

<style scoped>
a, button { margin-inline-start: 1em; }
</style>
