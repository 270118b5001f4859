// How the window's copy of the season follows the main process's. Only rows that it lacks are sent, and the
// others keep their identity there, so that what was worked out from them still holds.
import { joined } from '../collections.ts';
import type { Season } from './model.ts';
import type { PackedSeason } from './packed.ts';

type ListName = Exclude<keyof Season, 'settings'>;

/** A stretch of the earlier list, or rows that are new. */
type Piece = { from: number; to: number } | { rows: object[] };

/** Only what changed is present. */
export interface SeasonPatch {
  settings?: Season['settings'];
  lists: Partial<Record<ListName, Piece[]>>;
}

export function patchBetween(before: PackedSeason, after: PackedSeason): SeasonPatch {
  const { settings, ...lists } = after;
  const changed = (Object.keys(lists) as ListName[]).filter((name) => after[name] !== before[name]);
  return {
    ...(settings !== before.settings && { settings }),
    lists: Object.fromEntries(changed.map((name) => [name, piecesOf(before[name], after[name])])),
  };
}

export function patched(
  before: PackedSeason,
  { settings = before.settings, lists }: SeasonPatch,
): PackedSeason {
  const changed = Object.entries(lists).map(([name, pieces]) => {
    const earlier: readonly object[] = before[name as ListName];
    const stretches = pieces.map((piece) =>
      'rows' in piece ? piece.rows : earlier.slice(piece.from, piece.to),
    );
    return [name, joined(stretches)];
  });
  return { ...before, settings, ...Object.fromEntries(changed) };
}

function piecesOf(before: readonly object[], after: readonly object[]): Piece[] {
  const places = new Map(before.map((row, place) => [row, place]));
  const pieces: Piece[] = [];
  for (const row of after) {
    const [place, last] = [places.get(row), pieces.at(-1)];
    if (place === undefined) {
      if (last && 'rows' in last) last.rows.push(row);
      else pieces.push({ rows: [row] });
    } else if (last && 'to' in last && last.to === place) last.to++;
    else pieces.push({ from: place, to: place + 1 });
  }
  return pieces;
}
