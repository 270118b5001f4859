import { defineConfig } from '@playwright/test';
import { join } from 'node:path';

export default defineConfig({
  testDir: 'tests',
  testMatch: '*.spec.ts',
  outputDir: join(process.env.SITTINGS_BUILD ?? '.', 'test-results'),
  // Each worker has a virtual display of its own. A real one has only one focus and one clipboard.
  workers: process.env.SITTINGS_DISPLAY === 'virtual' ? 2 : 1,
  fullyParallel: true,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
});
