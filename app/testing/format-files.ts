// Where the season file of each format is kept, and what is frozen beside it.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { MIGRATIONS } from '../store/migrations.ts';

export function formatFiles(format: number): { season: string; frozen: string } {
  const stem = join(import.meta.dirname, '..', 'store', 'formats', `format-${format}`);
  return { season: `${stem}.sittings`, frozen: `${stem}.json` };
}

export function migrationHash(format: number): string {
  return createHash('sha256')
    .update(MIGRATIONS[format - 1])
    .digest('hex');
}
