// Who needs which rooms: each paper's candidates, divided by the kind of room that they must sit in.
import { ALONE, type Party } from '../../solver/problem.ts';
import { compareText, groupBy } from '../collections.ts';
import { rulesOfKind } from '../rules/in-force.ts';
import { sitsWithTheRest } from '../season/arrangements.ts';
import { costOfBreak, SPLIT_COST } from './costs.ts';
import { type Candidate, type Frame, type Paper, periodFor, slotsOverrun } from './frame.ts';
import { roomsFor, roomsOfKind, rulesAgainstRoom } from './terms/rooms.ts';

export interface SeasonParty extends Party {
  /** Empty for an ordinary room. */
  roomKind: string;
  /** In the order that they fill the party's rooms. */
  candidates: Candidate[];
}

/** A student who sits alone pays 1 for this many seats that stay empty, and so takes a small room. */
const SEATS_A_COST = 10;

export function partiesOf(frame: Frame): SeasonParty[] {
  const companies = new Map([['', 0]]);
  const companyOf = (paper: Paper, [{ student }]: Candidate[]): number => {
    if (student.isAlone) return ALONE;
    // An exam's own candidates are no intruders in a room that it has to itself.
    const meetsOrdinary =
      student.roomKind === '' ||
      roomsFor(frame, paper, '').some((room) => frame.rooms[room].kind === student.roomKind);
    const rules = meetsOrdinary ? rulesOfKind(paper.rules, 'room to themselves') : [];
    const key = rules.map(({ id }) => id).join();
    if (!companies.has(key)) companies.set(key, companies.size);
    return companies.get(key) ?? 0;
  };

  return frame.papers.flatMap((paper, exam) =>
    groupsByNeed(paper).flatMap((group) => {
      const isWhole = sitsWithTheRest(group[0].student) && rulesOfKind(paper.rules, 'in one room').length > 0;
      const open = roomsForCandidates(frame, paper, group);
      const byHeldRoom = groupBy(group, ({ heldSeat }) => heldSeat?.room);
      const heldRooms = [...byHeldRoom.keys()].filter((room) => room !== undefined);
      // Candidates who keep their seats are a party that can use only that room.
      return [...byHeldRoom].map(([heldRoom, candidates]): SeasonParty => {
        const only = heldRoom ?? (isWhole ? heldRooms.at(0) : undefined);
        return {
          exam,
          roomKind: group[0].student.roomKind,
          ...seating(frame, exam, candidates),
          rooms: only === undefined ? open : open.filter((room) => frame.rooms[room].name === only),
          roomCosts: roomCostsOf(frame, paper, group, heldRooms),
          splittable: !isWhole,
          company: companyOf(paper, group),
          minutes: paper.minutes,
        };
      });
    }),
  );
}

/** The problem is copied to every thread, so the candidates stay behind. */
export function solverParty(party: SeasonParty): Party {
  const { exam, size, rooms, roomCosts, splittable, company, minutes, overstays } = party;
  return { exam, size, rooms, roomCosts, splittable, company, minutes, overstays };
}

/** The part of a party that follows from who is in it. */
export function seating(
  frame: Frame,
  exam: number,
  candidates: Candidate[],
): Pick<SeasonParty, 'candidates' | 'size' | 'overstays'> {
  const overstays = overstaysOf(frame, frame.papers[exam], candidates);
  return {
    candidates: overstays ? candidates.toSorted((a, b) => b.minutes - a.minutes) : candidates,
    size: candidates.length,
    overstays,
  };
}

/** Candidates who could sit together. */
function groupsByNeed({ needsRooms, candidates }: Paper): Candidate[][] {
  if (!needsRooms) return [];
  if (candidates.every(({ student }) => sitsWithTheRest(student))) return [candidates];
  const together = candidates.filter(({ student }) => !student.isAlone);
  const byKind = [...groupBy(together, ({ student }) => student.roomKind)].sort(([a], [b]) =>
    compareText(a, b),
  );
  return [
    ...byKind.map(([, group]) => group),
    ...candidates.filter(({ student }) => student.isAlone).map((one) => [one]),
  ];
}

/** For candidates with the same needs. */
export function roomsForCandidates(
  frame: Frame,
  paper: Paper,
  [{ student }]: readonly Candidate[],
): number[] {
  if (sitsWithTheRest(student)) return roomsFor(frame, paper, '');
  return roomsOfKind(frame, student.roomKind);
}

function roomCostsOf(
  { rooms }: Frame,
  { preferences }: Paper,
  [{ student }]: readonly Candidate[],
  heldRooms: readonly string[],
): number[] | undefined {
  if (!student.isAlone && preferences.length === 0 && heldRooms.length === 0) return undefined;
  const costs = rooms.map((room) => {
    if (student.isAlone) return Math.floor(room.seats / SEATS_A_COST);
    const broken = sitsWithTheRest(student) ? rulesAgainstRoom(preferences, room) : [];
    // A late candidate belongs with the others.
    const isApart = heldRooms.length > 0 && !heldRooms.includes(room.name);
    return broken.reduce((sum, rule) => sum + costOfBreak(rule), isApart ? SPLIT_COST : 0);
  });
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
