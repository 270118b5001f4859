// Every save leaves a new stamp, so two files with one stamp hold the same season, whatever their dates say.
import type { Database } from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';

export function stampOf(database: Database): string {
  return z.string().parse(database.prepare('SELECT value FROM stamp').pluck().get());
}

export function restamp(database: Database): string {
  const stamp = randomUUID();
  database.prepare('UPDATE stamp SET value = ?').run(stamp);
  return stamp;
}
