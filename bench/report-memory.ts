// Loaded ahead of `sittings schedule`, which has no reason of its own to print its memory.
import { isMainThread } from 'node:worker_threads';

if (isMainThread)
  process.on('exit', () =>
    console.log(`Peak memory: ${Math.ceil(process.resourceUsage().maxRSS / 1024)} MB`),
  );
