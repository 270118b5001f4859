// Where one meeting could go, what would have to make way, and what it would do to people's idle gaps.
import { InputError } from '../errors.ts';
import type { Period, Season } from '../season/model.ts';
import { counted, periodWords } from '../season/wording.ts';
import type { OralsEdit } from './edit-schema.ts';
import { type Pair, pairKey, SIDES } from './model.ts';
import { absenceOf, Trial } from './trial.ts';
import { oralPeriods, oralsByGroup, unplacedMeetings } from './views.ts';

/** A held meeting, or with no period one of the pair's that are unplaced. */
export interface Mover extends Pair {
  period: string | null;
}

export interface MoveHint {
  period: string;
  /** A `swap` moves one other meeting, and a `chain` several. */
  kind: 'current' | 'free' | 'swap' | 'chain' | 'blocked';
  /** A few words for the cell. */
  summary: string;
  /** What blocks it, or which other meetings would move. */
  sentences: string[];
  /** Those other meetings. */
  displaced: (Pair & { from: string; to: string })[];
  /** More idle periods in all, or fewer if negative. */
  gapChange: number;
  /** Makes the move, as one undo step. Null where it is current or blocked. */
  edit: OralsEdit | null;
}

/** One for each period, in time order. No hint moves a pinned meeting, the mover included. */
export function moveHints(season: Season, mover: Mover): MoveHint[] {
  const { group, examiner } = mover;
  const held = oralsByGroup(season)
    .get(group)
    ?.held.find((oral) => oral.examiner === examiner && oral.period.name === mover.period);
  if (mover.period !== null && !held)
    throw new InputError(`${group} does not meet ${examiner} in period ${mover.period}.`);
  if (!held && !unplacedMeetings(season).some((row) => pairKey(row) === pairKey(mover)))
    throw new InputError(`${group} has no meeting with ${examiner} left to place.`);

  const now = new Trial(season);
  return oralPeriods(season).map((to): MoveHint => {
    const still = (kind: MoveHint['kind'], summary: string, sentences: string[]): MoveHint => ({
      period: to.name,
      kind,
      summary,
      sentences,
      displaced: [],
      gapChange: 0,
      edit: null,
    });
    if (to.name === mover.period) return still('current', 'Here now', []);
    if (held?.isPinned) return still('blocked', 'Pinned', ['This meeting is pinned. Unpin it to move it.']);
    const absences = SIDES.flatMap((side) => absenceOf(season, mover[side], to));
    if (absences.length > 0) return still('blocked', 'Unavailable', absences);
    if (now.at(group, to)?.examiner === examiner)
      return still('blocked', 'Already meet', [`${group} already meets ${examiner} then.`]);

    const trial = held ? now.exchanging(held, held.period, to) : placing(season, mover, to);
    const blocks = trial?.blocks() ?? ['No exchange of two periods makes way.'];
    if (trial && blocks.length === 0) return openHint(trial, mover, to);
    const taken = SIDES.flatMap((side) => now.at(mover[side], to) ?? []).map(
      (other) => `${other.group} meets ${other.examiner} then.`,
    );
    return still('blocked', taken.length > 0 ? 'Taken' : 'Day is full', [...taken, ...blocks]);
  });
}

/** Clears the period for the group and then the examiner, each by the shortest chain that is allowed. */
function placing(season: Season, { group, examiner }: Pair, to: Period): Trial | undefined {
  let trial: Trial | undefined = new Trial(season);
  const cleared: string[] = [];
  for (const who of [group, examiner]) {
    const before: Trial = trial;
    const rival = before.at(who, to);
    cleared.push(who);
    if (!rival) continue;
    const options = oralPeriods(season)
      .filter((other) => !before.at(who, other))
      .map((other) => before.exchanging(rival, to, other))
      .filter((option) => cleared.every((each) => !option.at(each, to)))
      .sort((a, b) => a.shifts.length - b.shifts.length);
    // A rival that stays on its day leaves no room under a daily limit, so the limit is judged with the mover in.
    const added = { booking: { group: who, examiner: who, isPinned: false }, from: null, to };
    trial = options.find((option) => option.with([added]).blocks().length === 0);
    if (!trial) return undefined;
  }
  return trial.with([{ booking: { group, examiner, isPinned: false }, from: null, to }]);
}

function openHint(trial: Trial, mover: Mover, period: Period): MoveHint {
  const others = trial.shifts.filter(
    ({ booking, from }) => from && (from.name !== mover.period || pairKey(booking) !== pairKey(mover)),
  );
  const moves = trial.shifts.map(({ booking: { group, examiner }, from, to }) => ({
    group,
    examiner,
    from,
    to,
  }));
  const kind = others.length === 0 ? 'free' : others.length === 1 ? 'swap' : 'chain';
  return {
    period: period.name,
    kind,
    summary: kind === 'free' ? 'Free' : `Moves ${counted(others.length, 'other')}`,
    sentences: others.map(
      ({ booking, to }) => `${booking.group} with ${booking.examiner} moves to ${periodWords(to)}.`,
    ),
    displaced: others.map(({ booking: { group, examiner }, from, to }) => ({
      group,
      examiner,
      from: from!.name,
      to: to.name,
    })),
    gapChange: trial.gapChange(),
    edit: {
      type: 'appointments',
      description: `${mover.period === null ? 'Place' : 'Move'} ${mover.group} with ${mover.examiner}`,
      dropped: moves.flatMap(({ group, examiner, from }) =>
        from ? { group, examiner, period: from.name } : [],
      ),
      put: moves.map(({ group, examiner, to }) => ({ group, examiner, period: to.name, isPinned: false })),
    },
  };
}
