import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    include: ['{solver,core,app,renderer,scripts,bench}/**/*.test.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
  },
});
