// The log for fault reports. No function here takes free text, so no student's details can reach it.
import type { Details } from 'electron';
import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Fault } from '../../core/fault.ts';
import type { RequestName } from '../../core/protocol.ts';

const MOST_BYTES = 200_000;

/** What was going on. A `command` comes from the menu or the system, and an `uncaught` error from anywhere. */
export type Activity =
  RequestName | 'openDropped' | 'backup' | 'command' | 'request' | 'uncaught' | 'uncaughtInWindow';

let file: string | undefined;

/** Until this is called, as on the command line, nothing is logged. */
export function startLog(folder: string, version: string): void {
  file = join(folder, 'sittings.log');
  const { versions, platform, arch } = process;
  write(`Sittings ${version} started: Electron ${versions.electron}, ${platform} ${arch}`);
}

export function logFile(): string | undefined {
  return file;
}

export function logFault(activity: Activity, { kind, code, frames }: Fault): void {
  write([`${activity} failed: ${kind}${code ? ` ${code}` : ''}`, ...frames].join('\n    at '));
}

export function logCrash(
  process: Details['type'] | 'Window' | 'Search',
  { reason, exitCode }: Pick<Details, 'reason' | 'exitCode'>,
): void {
  write(`${process} process ended: ${reason}, code ${exitCode}`);
}

/** At once, since the process may be about to end. */
function write(entry: string): void {
  if (!file) return;
  try {
    const size = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    if (size === 0) mkdirSync(dirname(file), { recursive: true });
    if (size > MOST_BYTES) renameSync(file, join(dirname(file), 'sittings.old.log'));
    appendFileSync(file, `${new Date().toISOString()} ${entry}\n`);
  } catch {
    // A log that cannot be written must not stop the work, or hide the fault that it was to record.
  }
}
