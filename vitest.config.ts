import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

// Modules are loaded once for each worker, so a test must put back any global that it changes.
const shared = { testTimeout: 60_000, isolate: false };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...shared,
          name: 'node',
          include: ['{solver,core,app,scripts,bench}/**/*.test.ts'],
          // Node runs these sources itself. Vite would turn every use of an import into a getter's call.
          experimental: { viteModuleRunner: false, nodeLoader: false },
        },
      },
      {
        plugins: [svelte({ configFile: false })],
        test: { ...shared, name: 'renderer', include: ['renderer/**/*.test.ts'] },
      },
    ],
  },
});
