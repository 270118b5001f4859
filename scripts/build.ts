// Builds a folder that Electron can start: `dist`, or the one that SITTINGS_BUILD names.
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build, type InlineConfig } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { buildHelp } from './help/build-help.ts';
import { notingPackages } from './help/bundled-packages.ts';
import { checkout } from './run.ts';

/** It must lie inside the checkout, where the app finds better-sqlite3. */
export const buildFolder = resolve(checkout, process.env.SITTINGS_BUILD ?? 'dist');

const shared = { configFile: false, logLevel: 'warn', root: checkout } satisfies InlineConfig;
const checks = { bundlerTimings: false };

/** Every library goes into the bundle, except the two that hold native code. */
function forNode(format: 'es' | 'cjs', input: Record<string, string>): InlineConfig {
  const fileName = format === 'es' ? '[name].js' : '[name].cjs';
  return {
    ...shared,
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'node20',
      outDir: join(buildFolder, format === 'es' ? 'app' : 'preload'),
      emptyOutDir: true,
      rolldownOptions: {
        input,
        external: ['electron', 'better-sqlite3'],
        checks,
        // Chunks stay beside the entries, so that paths relative to a module hold in all of them.
        output: { format, entryFileNames: fileName, chunkFileNames: '[name]-[hash].js' },
      },
    },
  };
}

export async function buildApp(): Promise<void> {
  const packages = new Set<string>();
  await build({
    ...forNode('es', {
      main: 'app/main.ts',
      'search-process': 'app/search/search-process.ts',
      'search-worker': 'app/search/search-worker.ts',
    }),
    plugins: [notingPackages(packages)],
  });
  // A sandboxed preload script is one CommonJS file.
  await build(forNode('cjs', { preload: 'app/preload.ts' }));
  await build({
    ...shared,
    root: join(checkout, 'renderer'),
    plugins: [svelte({ configFile: false }), notingPackages(packages)],
    worker: { format: 'es', plugins: () => [notingPackages(packages)] },
    build: {
      target: 'chrome130',
      outDir: join(buildFolder, 'renderer'),
      emptyOutDir: true,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { checks },
    },
  });
  buildHelp(join(buildFolder, 'renderer', 'help'), packages);
  copyFileSync(join(checkout, 'resources/icon.png'), join(buildFolder, 'icon.png'));
  const { name, productName, version, type } = manifest;
  const appManifest = { name, productName, version, type, main: 'app/main.js' };
  writeFileSync(join(buildFolder, 'package.json'), JSON.stringify(appManifest));
}

if (process.argv[1] === import.meta.filename) await buildApp();
