// The bundler's settings that the app and the command line share.
import type { InlineConfig } from 'vite';
import { checkout } from './run.ts';

export const shared = { configFile: false, logLevel: 'warn', root: checkout } satisfies InlineConfig;
export const checks = { bundlerTimings: false };

/** Every library goes into the bundle, except the two that hold native code. */
export function forNode(format: 'es' | 'cjs', outDir: string, input: Record<string, string>): InlineConfig {
  const fileName = format === 'es' ? '[name].js' : '[name].cjs';
  return {
    ...shared,
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'node20',
      outDir,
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
