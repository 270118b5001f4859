export function startWorker(): Worker {
  return new Worker(new URL('./roster.worker.ts', import.meta.url), { type: 'module' });
}
