// Running other programs without a shell, so that the scripts work on every system.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { join } from 'node:path';

export const checkout = join(import.meta.dirname, '..');

/** Runs a program on this terminal and returns its exit status. */
export function run(command: string, args: string[], options: SpawnSyncOptions = {}): number {
  const { status, error } = spawnSync(command, args, { cwd: checkout, stdio: 'inherit', ...options });
  if (error) throw new Error(`Could not run ${command}: ${error.message}`);
  return status ?? 1;
}

/** Runs a set-up step, whose output matters only if it fails. */
export function runQuietly(command: string, args: string[], options: SpawnSyncOptions = {}): string {
  const { status, error, stdout, stderr } = spawnSync(command, args, { maxBuffer: Infinity, ...options });
  if (status === 0) return stdout.toString();
  throw new Error(`${command} ${args.join(' ')} failed:\n${error?.message ?? `${stdout}${stderr}`}`);
}

export function inNodeModules(path: string): string {
  return join(checkout, 'node_modules', path);
}

/** Runs a script's work. A failed set-up step ends in its message, without a stack trace. */
export async function exitWith(work: () => Promise<number>): Promise<void> {
  try {
    process.exitCode = await work();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
