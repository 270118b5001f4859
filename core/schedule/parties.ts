// Who needs which rooms: each exam's candidates, divided by the kind of room that they must sit in.
import type { Party } from '../../solver/problem.ts';
import { compareText, groupBy } from '../collections.ts';
import { type Candidate, type Frame, type Paper, periodFor, rulesOfKind, slotsOverrun } from './frame.ts';

export interface SeasonParty extends Party {
  /** Empty for ordinary candidates. */
  roomKind: string;
  /** In the order that they fill the party's rooms. */
  candidates: Candidate[];
}

export function partiesOf(frame: Frame): SeasonParty[] {
  if (frame.rooms.length === 0) return [];
  const companies = new Map([['', 0]]);
  const companyOf = (paper: Paper): number => {
    const key = rulesOfKind(paper.rules, 'room to themselves')
      .map(({ id }) => id)
      .join();
    if (!companies.has(key)) companies.set(key, companies.size);
    return companies.get(key) ?? 0;
  };

  return frame.papers.flatMap((paper, exam) =>
    [...groupBy(paper.candidates, ({ student }) => student.roomKind)]
      .sort(([a], [b]) => compareText(a, b))
      .map(([roomKind, candidates]): SeasonParty => {
        const overstays = overstaysOf(frame, paper, candidates);
        // An exam's own candidates are no intruders in a room that it has to itself.
        const meetsOrdinary =
          roomKind === '' || roomsFor(frame, paper, '').some((room) => frame.rooms[room].kind === roomKind);
        return {
          exam,
          roomKind,
          candidates: overstays ? candidates.toSorted((a, b) => b.minutes - a.minutes) : candidates,
          size: candidates.length,
          rooms: roomsFor(frame, paper, roomKind),
          splittable: true,
          company: meetsOrdinary ? companyOf(paper) : 0,
          minutes: paper.minutes,
          overstays,
        };
      }),
  );
}

/** A student's room kind comes first; then the rooms that rules name; otherwise any room without a kind. */
function roomsFor(frame: Frame, paper: Paper, roomKind: string): number[] {
  const limits = roomKind === '' ? rulesOfKind(paper.rules, 'only in rooms') : [];
  return frame.rooms.flatMap((room, index) => {
    const suits =
      limits.length > 0 ? limits.every(({ rooms }) => rooms.includes(room.name)) : room.kind === roomKind;
    return suits ? [index] : [];
  });
}

function overstaysOf({ slots }: Frame, paper: Paper, candidates: Candidate[]): number[][] | undefined {
  const longest = candidates.reduce((most, { minutes }) => Math.max(most, minutes), 0);
  if (slots.every((_, index) => slotsOverrun(slots, index, longest) === 0)) return undefined;
  const lengths = [...groupBy(candidates, ({ minutes }) => minutes)];
  const overstays = slots.map((slot, index) => {
    const staying: number[] = [];
    if (!periodFor(paper, slot)) return staying;
    for (const [minutes, group] of lengths) {
      const overrun = slotsOverrun(slots, index, minutes);
      for (let later = 0; later < overrun; later++) staying[later] = (staying[later] ?? 0) + group.length;
    }
    return staying;
  });
  return overstays.some((staying) => staying.length > 0) ? overstays : undefined;
}
