// Carrying a meeting, and the check that every change by hand passes.
import { indexBy } from '../../../core/collections.ts';
import { checkOrals } from '../../../core/orals/check.ts';
import type { OralsEdit } from '../../../core/orals/edit-schema.ts';
import { applyOralsEdit } from '../../../core/orals/edits.ts';
import { appointmentKey } from '../../../core/orals/model.ts';
import { type MoveHint, moveHints, type Mover } from '../../../core/orals/move-hints.ts';
import { oralDays } from '../../../core/orals/views.ts';
import type { Season } from '../../../core/season/model.ts';
import type { Tone } from '../../../core/steer/types.ts';
import { counted, facts, formatPeriod } from '../../format.ts';
import { Carry, knownLanes, type Target } from '../../timetable/moves/carry.svelte.ts';

function toneOf({ kind, gapChange }: MoveHint): Tone {
  if (kind === 'current' || kind === 'blocked') return kind;
  return gapChange < 0 ? 'better' : gapChange > 0 ? 'worse' : 'same';
}

function summaryOf({ kind, summary, gapChange }: MoveHint): string {
  const gaps = gapChange !== 0 && `${gapChange > 0 ? '+' : '−'}${counted(Math.abs(gapChange), 'gap')}`;
  return facts(kind === 'swap' ? 'Swap' : summary, gaps);
}

export function carryMeeting(season: Season, mover: Mover, shape: 'week' | 'overview'): Carry<MoveHint> {
  const hints = indexBy(moveHints(season, mover), ({ period }) => period);
  const days = oralDays(season).map(({ periods }) =>
    periods.map((period): Target<MoveHint> => {
      const hint = hints.get(period.name)!;
      const propose = hint.kind === 'current' ? undefined : () => hint;
      return {
        id: period.name,
        label: formatPeriod(period),
        tone: toneOf(hint),
        summary: summaryOf(hint),
        propose,
      };
    }),
  );
  const name = `${mover.group} with ${mover.examiner}`;
  return new Carry(name, shape === 'week' ? knownLanes(days, 'columns') : knownLanes([days.flat()], 'rows'));
}

/** The hints are not trusted: the checker must find nothing new in the meetings that move. */
export function requireNoNewFault(season: Season, edit: OralsEdit): void {
  const known = new Set(checkOrals(season).map(({ message }) => message));
  const unmoved = new Set(season.appointments.map(appointmentKey));
  const fault = checkOrals(applyOralsEdit(season, edit)).find(
    ({ message, appointments }) =>
      !known.has(message) && appointments.some((row) => !unmoved.has(appointmentKey(row))),
  );
  if (fault) throw new Error(`Not moved. ${fault.message}`);
}
