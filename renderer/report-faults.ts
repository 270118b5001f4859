// Hands the window's uncaught errors to the log.
import { faultOf } from '../core/fault.ts';
import { request } from './bridge.ts';

export function reportFaults(): void {
  // A report that fails must not be reported in its turn.
  const report = (error: unknown): void => void request('logFault', faultOf(error)).catch(() => {});
  addEventListener('unhandledrejection', ({ reason }) => report(reason));
  addEventListener('error', ({ error, filename, lineno, colno }) =>
    // A worker's error arrives as a place alone.
    report(error ?? Object.assign(new Error(), { stack: ` at ${filename}:${lineno}:${colno}` })),
  );
}
