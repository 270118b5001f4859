// Settings of Node itself, for a short run that starts threads.
import module from 'node:module';
import { setFlagsFromString } from 'node:v8';

export function tuneNode(): void {
  // Every thread loads the same modules, and with the cache only the first ever has to compile them.
  const cache = (module as { enableCompileCache?: () => { directory?: string } }).enableCompileCache?.()
    .directory;
  if (cache) process.env.NODE_COMPILE_CACHE = cache;
  // Reading and writing make much garbage, and on a large machine the heap would quadruple before any was collected.
  setFlagsFromString('--heap-growing-percent=30');
}
