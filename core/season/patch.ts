// How the window's copy of the season follows the main process's. Only rows that it lacks are sent, and the
// others keep their identity there, so that what was worked out from them still holds.
import { joined, memoised } from '../collections.ts';
import type { Season } from './model.ts';
import {
  packDraft,
  type PackedDraft,
  type PackedEnrolments,
  type PackedSeats,
  packEnrolments,
  packSeats,
  unpackDraft,
  unpackEnrolments,
  unpackSeats,
} from './packed.ts';

interface PackedSeason extends Omit<Season, 'enrolments' | 'seats' | 'drafts'> {
  enrolments: readonly PackedEnrolments[];
  seats: readonly PackedSeats[];
  drafts: readonly PackedDraft[];
}

type ListName = Exclude<keyof Season, 'settings'>;

/** A stretch of the earlier list, or rows that are new. */
type Piece = { from: number; to: number } | { rows: object[] };

/** Only what changed is present. */
export interface SeasonPatch {
  settings?: Season['settings'];
  lists: Partial<Record<ListName, Piece[]>>;
}

const packDrafts = memoised((drafts: Season['drafts']) => drafts.map(packDraft));

function packed(season: Season): PackedSeason {
  const { enrolments, seats, drafts } = season;
  return {
    ...season,
    enrolments: packEnrolments(enrolments),
    seats: packSeats(seats),
    drafts: packDrafts(drafts),
  };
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

/** The main process's end. A new one starts from nothing. */
export class PatchWriter {
  #sent: PackedSeason | undefined;

  patchTo(season: Season): SeasonPatch {
    const [before, after] = [this.#sent, packed(season)];
    this.#sent = after;
    const { settings, ...lists } = after;
    const changed = (Object.keys(lists) as ListName[]).filter((name) => after[name] !== before?.[name]);
    return {
      ...(settings !== before?.settings && { settings }),
      lists: Object.fromEntries(changed.map((name) => [name, piecesOf(before?.[name] ?? [], after[name])])),
    };
  }
}

/** The window's end. It must be given every patch of one writer, in order. */
export class PatchReader {
  #received: Partial<PackedSeason> = {};
  #season: Partial<Season> = {};

  seasonAfter({ settings, lists }: SeasonPatch): Season {
    const rebuilt = Object.entries(lists).map(([name, pieces]) => {
      const before: readonly object[] = this.#received[name as ListName] ?? [];
      return [
        name,
        joined(pieces.map((piece) => ('rows' in piece ? piece.rows : before.slice(piece.from, piece.to)))),
      ];
    });
    const changes: Partial<PackedSeason> = Object.fromEntries(rebuilt);
    const { enrolments, seats, drafts, ...plain } = changes;
    this.#received = { ...this.#received, ...changes };
    this.#season = {
      ...this.#season,
      ...plain,
      ...(settings && { settings }),
      ...(enrolments && { enrolments: unpackEnrolments(enrolments) }),
      ...(seats && { seats: unpackSeats(seats) }),
      ...(drafts && { drafts: drafts.map(unpackDraft) }),
    };
    return this.#season as Season;
  }
}
