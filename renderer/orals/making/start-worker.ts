export function startWorker(): Worker {
  return new Worker(new URL('./orals.worker.ts', import.meta.url), { type: 'module' });
}
