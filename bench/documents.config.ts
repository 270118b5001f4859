import { defineConfig } from '@playwright/test';
import screens from './screens.config.ts';

export default defineConfig(screens, { testMatch: 'documents.spec.ts' });
