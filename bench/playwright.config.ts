import { defineConfig } from '@playwright/test';
import { join } from 'node:path';
import { buildFolder } from '../scripts/build.ts';

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: join(buildFolder, 'test-results'),
  timeout: 0,
  workers: 1,
  reporter: 'list',
});
