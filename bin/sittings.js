#!/usr/bin/env node
// The installed command. It runs the TypeScript sources, on a Node that can read them and load SQLite.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import module from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** `EXIT_STATUS.failed`, whose TypeScript this Node may be unable to read. */
const FAILED = 3;
const require = module.createRequire(import.meta.url);

/** From 22.15. better-sqlite3 is built for Node-API 10, and an older Node does not refuse it, but crashes. */
function isThisNodeFit() {
  return Number(process.versions.napi) >= 10 && module.registerHooks && module.stripTypeScriptTypes;
}

/** Each optional dependency is Node 24 for one system, and npm installs only the one that fits. */
function suppliedNode() {
  for (const name of Object.keys(require('../package.json').optionalDependencies)) {
    try {
      const path = require.resolve(`${name}/package.json`);
      const { bin, version } = require(path);
      // An older one belongs to a neighbouring package.
      if (parseInt(version) >= 24) return join(dirname(path), bin.node);
    } catch {
      // It is another system's.
    }
  }
}

function refuse(cause) {
  console.error(
    `Sittings cannot run: ${cause}.\n` +
      'Use Node 22.15 or later, or install Sittings again with its optional dependencies.',
  );
  return FAILED;
}

async function runOn(node) {
  const args = [
    '--disable-warning=ExperimentalWarning',
    // As an option, and not an import, so that the search's threads inherit it.
    `--import=${new URL('strip-types.js', import.meta.url)}`,
    fileURLToPath(new URL('../app/cli/main.ts', import.meta.url)),
    ...process.argv.slice(2),
  ];
  const child = spawn(node, args, { stdio: 'inherit' });
  // A terminal sends Ctrl+C to both processes. Passed on as well, it would count as a second one, which quits.
  process.on('SIGINT', () => {});
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  try {
    const [status, signal] = await once(child, 'exit');
    return status ?? 128 + constants.signals[signal];
  } catch (error) {
    return refuse(`${node} would not start (${error.code})`);
  }
}

const node = isThisNodeFit() ? process.execPath : suppliedNode();
process.exitCode = node
  ? await runOn(node)
  : refuse(`Node ${process.versions.node} is too old, and the newer one that comes with Sittings is missing`);
