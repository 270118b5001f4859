// Bundles the installed command line into dist/cli. npm runs this before it packs, and to install from git.
import { basename, dirname, join } from 'node:path';
import { build, mergeConfig, type InlineConfig, type Plugin } from 'vite';
import { forNode } from './bundling.ts';
import { checkout } from './run.ts';

const WORKER_URL = /new URL\(\s*'([^']+-worker\.ts)',\s*import\.meta\.url,?\s*\)/g;

/** Gives each worker that the sources start a file of its own. Vite does so only for browsers. */
function workerFiles(): Plugin {
  return {
    name: 'worker-files',
    transform: {
      filter: { code: '-worker.ts' },
      handler(code, importer) {
        return code.replace(WORKER_URL, (_match, path: string) => {
          const fileName = `${basename(path, '.ts')}.js`;
          this.emitFile({ type: 'chunk', id: join(dirname(importer), path), fileName });
          return `new URL(/* @vite-ignore */ '${fileName}', import.meta.url)`;
        });
      },
    },
    enforce: 'pre',
  };
}

await build(
  mergeConfig(forNode('es', join(checkout, 'dist', 'cli'), { sittings: 'app/cli/launcher.ts' }), {
    plugins: [workerFiles()],
    build: { license: { fileName: 'LICENSES.md' } },
  } satisfies InlineConfig),
);
