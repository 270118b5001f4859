// Hands the window's uncaught errors to the log.
import { faultOf } from '../core/fault.ts';
import { request } from './bridge.ts';

export function reportFaults(): void {
  // A report that fails must not be reported in its turn.
  const report = (error: unknown): void => void request('logFault', faultOf(error)).catch(() => {});
  addEventListener('unhandledrejection', ({ reason }) => report(reason));
  addEventListener('error', ({ error, message, filename, lineno, colno }) => {
    // No fault: a list that measures its rows has left some of them for the next frame.
    if (message.startsWith('ResizeObserver loop')) return;
    // A worker's error arrives as a place alone.
    report(error ?? Object.assign(new Error(), { stack: ` at ${filename}:${lineno}:${colno}` }));
  });
}
