#!/usr/bin/env node
// The installed `sittings` command. It runs the command line on a Node that can load SQLite.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };
import { EXIT_STATUS } from './exit-status.ts';

/** What better-sqlite3 is built for. A Node from before 22.14 does not refuse it, but crashes. */
const NODE_API_NEEDED = 10;

/** Each optional dependency is Node 24 for one system, and npm installs only the one that fits. */
function suppliedNode(): string | undefined {
  const require = createRequire(import.meta.url);
  for (const name of Object.keys(manifest.optionalDependencies)) {
    try {
      const path = require.resolve(`${name}/package.json`);
      const { bin, version } = require(path) as { bin: { node: string }; version: string };
      // An old one that belongs to a neighbouring package would start itself for ever.
      if (parseInt(version) >= 24) return join(dirname(path), bin.node);
    } catch {
      // It is another system's.
    }
  }
}

function refuse(cause: string): number {
  console.error(
    `Sittings cannot run on Node ${process.versions.node} alone, and ${cause}.\n` +
      'Use Node 22.14 or later, or install Sittings again with its optional dependencies.',
  );
  return EXIT_STATUS.failed;
}

async function runOnSuppliedNode(): Promise<number> {
  const node = suppliedNode();
  if (!node) return refuse('the newer Node that comes with it is not installed');
  const args = [fileURLToPath(import.meta.url), ...process.argv.slice(2)];
  const child = spawn(node, args, { stdio: 'inherit' });
  // A terminal sends Ctrl+C to both processes. Passed on as well, it would count as a second one, which quits.
  process.on('SIGINT', () => {});
  for (const signal of ['SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
  try {
    const [status, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
    return status ?? 128 + constants.signals[signal];
  } catch (error) {
    return refuse(`the newer Node that comes with it would not start (${(error as Error).message})`);
  }
}

if (Number(process.versions.napi) >= NODE_API_NEEDED) await import('./main.ts');
else process.exitCode = await runOnSuppliedNode();
