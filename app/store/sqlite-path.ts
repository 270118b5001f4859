import { toNamespacedPath } from 'node:path';

/** Windows takes 260 characters, of which SQLite needs some for `-journal`. */
const LONGEST_PLAIN_PATH = 240;

/** Node lifts that limit by itself, but SQLite does not. */
export function sqlitePath(path: string): string {
  return path.length > LONGEST_PLAIN_PATH ? toNamespacedPath(path) : path;
}
