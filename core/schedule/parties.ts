// Who needs which rooms: each paper's candidates, divided by the kind of room that they must sit in.
import type { Party } from '../../solver/problem.ts';
import { compareText, groupBy } from '../collections.ts';
import { rulesOfKind } from '../rules/in-force.ts';
import { costOfBreak } from './costs.ts';
import { type Candidate, type Frame, type Paper, periodFor, slotsOverrun } from './frame.ts';
import { roomsFor, rulesAgainstRoom } from './terms/rooms.ts';

export interface SeasonParty extends Party {
  /** Empty for ordinary candidates. */
  roomKind: string;
  /** In the order that they fill the party's rooms. */
  candidates: Candidate[];
}

export function partiesOf(frame: Frame): SeasonParty[] {
  const companies = new Map([['', 0]]);
  const companyOf = (paper: Paper): number => {
    const key = rulesOfKind(paper.rules, 'room to themselves')
      .map(({ id }) => id)
      .join();
    if (!companies.has(key)) companies.set(key, companies.size);
    return companies.get(key) ?? 0;
  };

  return frame.papers.flatMap((paper, exam) =>
    (paper.needsRooms ? [...groupBy(paper.candidates, ({ student }) => student.roomKind)] : [])
      .sort(([a], [b]) => compareText(a, b))
      .flatMap(([roomKind, ofKind]) => {
        // An exam's own candidates are no intruders in a room that it has to itself.
        const meetsOrdinary =
          roomKind === '' || roomsFor(frame, paper, '').some((room) => frame.rooms[room].kind === roomKind);
        const isWhole = roomKind === '' && rulesOfKind(paper.rules, 'in one room').length > 0;
        const byHeldRoom = groupBy(ofKind, ({ heldSeat }) => heldSeat?.room);
        // Candidates who keep their seats are a party that can use only that room.
        return [...byHeldRoom].map(([heldRoom, candidates]): SeasonParty => {
          const overstays = overstaysOf(frame, paper, candidates);
          const only = heldRoom ?? (isWhole ? [...byHeldRoom.keys()].find(Boolean) : undefined);
          return {
            exam,
            roomKind,
            candidates: overstays ? candidates.toSorted((a, b) => b.minutes - a.minutes) : candidates,
            size: candidates.length,
            rooms: roomsFor(frame, paper, roomKind).filter(
              (room) => only === undefined || frame.rooms[room].name === only,
            ),
            roomCosts: roomKind === '' ? roomCostsOf(frame, paper) : undefined,
            splittable: !isWhole,
            company: meetsOrdinary ? companyOf(paper) : 0,
            minutes: paper.minutes,
            overstays,
          };
        });
      }),
  );
}

function roomCostsOf({ rooms }: Frame, { preferences }: Paper): number[] | undefined {
  const costs = rooms.map((room) =>
    rulesAgainstRoom(preferences, room).reduce((sum, rule) => sum + costOfBreak(rule), 0),
  );
  return costs.some((cost) => cost > 0) ? costs : undefined;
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
