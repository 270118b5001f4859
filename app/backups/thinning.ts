// Which backups to let go: few of the recent ones, most of the old, and more when they take too much room.
import type { Backup } from '../../core/backup.ts';
import { groupBy } from '../../core/collections.ts';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const ALL_KEPT_FOR = 2 * HOUR;
/** After that, and up to each age, the last backup in each span of this length stays. */
const TIERS = [
  { age: 2 * DAY, span: HOUR },
  { age: 30 * DAY, span: DAY },
  { age: 180 * DAY, span: 7 * DAY },
  { age: Infinity, span: 30 * DAY },
];
const MOST_BYTES = 1_000_000_000;

/** These hold what no later backup does: an older format, or work that was replaced or never saved. */
export const isLasting = (reason: Backup['reason']): boolean =>
  ['migration', 'replaced', 'restore', 'rescued'].includes(reason);

const bytesOf = (backups: readonly Backup[]): number => backups.reduce((sum, { bytes }) => sum + bytes, 0);

/** Takes the backups newest first. The very newest always stays. */
export function unwanted(backups: readonly Backup[], now: number): Backup[] {
  const byFile = groupBy(backups, ({ path, uid }) => JSON.stringify([path, uid]));
  const histories = [...byFile.values()].map((history) => thinned(history, now));
  while (bytesOf(histories.flat()) > MOST_BYTES && histories.flat().length > 1) {
    const [largest] = histories.filter(({ length }) => length > 1).sort((a, b) => bytesOf(b) - bytesOf(a));
    // Only when every file is down to its last backup does the one that is longest untouched lose it.
    if (largest) largest.splice(leastMissed(largest, now), 1);
    else histories.pop();
  }
  const kept = new Set(histories.flat());
  return backups.filter((backup) => !kept.has(backup));
}

function thinned(history: readonly Backup[], now: number): Backup[] {
  const spanOf = ({ takenAt, reason, id }: Backup): string => {
    if (now - takenAt < ALL_KEPT_FOR || isLasting(reason)) return id;
    const { span } = TIERS.find(({ age }) => now - takenAt < age)!;
    return `${span} ${Math.floor(takenAt / span)}`;
  };
  return [...groupBy(history, spanOf).values()].map(([newest]) => newest);
}

/** The one whose going leaves the smallest gap for its age. The oldest goes last, and the newest never. */
function leastMissed(history: readonly Backup[], now: number): number {
  const gaps = history
    .slice(1, -1)
    .map(
      ({ takenAt }, index) =>
        (history[index].takenAt - history[index + 2].takenAt) / Math.max(1, now - takenAt),
    );
  return gaps.length === 0 ? 1 : 1 + gaps.indexOf(Math.min(...gaps));
}
