import { resolve, toNamespacedPath } from 'node:path';

/** Windows takes 260 characters, of which SQLite needs some for `-journal`. */
const LONGEST_PLAIN_PATH = 240;

/** Node lifts that limit by itself, but SQLite does not. */
export function sqlitePath(path: string): string {
  // The limit is on the whole path. Besides, the driver would trim a name that starts with a space.
  const whole = resolve(path);
  return whole.length > LONGEST_PLAIN_PATH ? toNamespacedPath(whole) : whole;
}
