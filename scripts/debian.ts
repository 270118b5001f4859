import { existsSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { runQuietly } from './run.ts';

export const isRoot = process.getuid?.() === 0;

/** Installs what is missing when running as root, and otherwise fails with the command that would. */
export function requireDebianPackages(packages: string[]): void {
  if (!existsSync('/etc/debian_version')) return;
  const installed = installedPackages();
  const missing = packages.filter((name) => !installed.has(name)).map(currentName);
  if (missing.length === 0) return;
  if (!isRoot) {
    throw new Error(
      `Some system packages are missing. Install them with:\n  sudo apt-get update && sudo apt-get install -y ${missing.join(' ')}`,
    );
  }
  console.error(`Installing ${missing.join(', ')}…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  runQuietly('apt-get', ['update'], { env });
  runQuietly('apt-get', ['install', '-y', '--no-install-recommends', ...missing.map(currentName)], { env });
}

function installedPackages(): Set<string> {
  const lines = runQuietly('dpkg-query', ['-W', '-f', '${db:Status-Status} ${Package}\n']).split('\n');
  const names = lines.filter((line) => line.startsWith('installed ')).map((line) => line.split(' ')[1]);
  return new Set(names.map((name) => name.replace(/t64$/, '')));
}

/** Debian 13 and Ubuntu 24.04 added `t64` to the names of some libraries. */
function currentName(name: string): string {
  return spawnSync('apt-cache', ['show', `${name}t64`]).status === 0 ? `${name}t64` : name;
}
