// Assembles the search's WebAssembly text into a TypeScript file, so that running needs no build step.
import { readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

const folder = new URL('../solver/search/kernel/', import.meta.url);

export async function assembleKernel(): Promise<number[]> {
  const wabt = await loadWabt();
  const module = wabt.parseWat('kernel.wat', readFileSync(new URL('kernel.wat', folder), 'utf8'));
  module.validate();
  return [...module.toBinary({}).buffer];
}

if (import.meta.filename === process.argv[1]) {
  const code = (await assembleKernel()).join(', ').replace(/(.{1,106})(?: |$)/g, '  $1\n');
  const heading = '// Assembled from kernel.wat by `npm run kernel`. Do not edit.';
  writeFileSync(
    new URL('kernel-code.ts', folder),
    `${heading}\n// prettier-ignore\nexport const KERNEL_CODE: readonly number[] = [\n${code}];\n`,
  );
}
