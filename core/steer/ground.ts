// What steering knows about a season whatever its timetable, so that it outlives every move.
import { groupBy, indexBy } from '../collections.ts';
import { InputError } from '../errors.ts';
import { ORAL_TIMES } from '../orals/model.ts';
import { rulesOfKind } from '../rules/in-force.ts';
import type { Rule } from '../rules/rule.ts';
import { type Candidate, type Frame, frameOf, papersOf } from '../schedule/frame.ts';
import { type CapTerm, capTerms } from '../schedule/terms/caps.ts';
import { type PairTerm, pairTerms } from '../schedule/terms/pairs.ts';
import { closuresOf, roomsFor } from '../schedule/terms/rooms.ts';
import { type GapTerm, gapTerms, type WindowTerm, windowTerms } from '../schedule/terms/spacing.ts';
import type { Period, Room, Season } from '../season/model.ts';
import { seatRanks } from '../seating/seat-order.ts';
import { perTables } from '../timetable/per-season.ts';
import { isTheRest, type Need, partiesAmong, type Party } from './needs.ts';

/** The students whom a paper shares with another. */
export interface Overlap {
  other: number;
  students: string[];
  /** Each student as a candidate of the paper, and of the other. */
  candidates: [Candidate, Candidate][];
}

export class Ground {
  readonly frame: Frame;
  readonly gaps: GapTerm[];
  readonly windows: WindowTerm[];
  readonly caps: CapTerm[];
  /** For each paper, the pairs that it is in. */
  readonly pairs: { term: PairTerm; first: number; second: number }[][];
  readonly privacies: { rule: Rule; owners: ReadonlySet<number> }[];
  /** For each room, the starts of the slots in which it is closed. */
  private readonly closures: Map<string, { rule: Rule; start: number }[]>;
  readonly rooms: Map<string, Room>;
  /** For each paper, its candidates with an accepted clash. */
  readonly excused: Candidate[][];
  /** For each paper, the minutes of the candidate with the most extra time. */
  readonly longest: number[];
  /** No seat is ever held for more minutes than this. */
  readonly longestStay: number;
  private readonly periods: Map<string, { period: Period; slot: number }>;
  private readonly ties: number[][];
  private readonly overlaps: Overlap[][] = [];
  private readonly roomsByKind: Map<string, Room[]>;
  private readonly open: Room[][] = [];
  private readonly parties: Party[][] = [];
  private readonly candidates: Map<string, Candidate>[] = [];

  constructor(season: Season) {
    const frame = (this.frame = frameOf(season));
    const { papers, slots, rooms } = frame;
    const rules = [...frame.musts, ...frame.preferences];
    this.gaps = gapTerms(frame);
    this.windows = windowTerms(frame);
    this.caps = capTerms(frame);
    this.pairs = papers.map(() => []);
    for (const term of pairTerms(frame)) {
      for (const [first, second] of term.pairs) {
        for (const paper of [first, second]) this.pairs[paper].push({ term, first, second });
      }
    }
    this.privacies = rulesOfKind(rules, 'room to themselves').map((rule) => ({
      rule,
      owners: new Set(papersOf(frame, rule)),
    }));
    this.closures = new Map(
      rooms.map((room) => [
        room.name,
        closuresOf(frame, rules, room).flatMap((closing, slot) =>
          closing.map((rule) => ({ rule, start: slots[slot].start })),
        ),
      ]),
    );
    this.rooms = indexBy(rooms, ({ name }) => name);
    this.roomsByKind = groupBy(rooms, ({ kind }) => kind);
    this.excused = papers.map(({ candidates }) => candidates.filter(({ mayClashWith }) => mayClashWith));
    this.longest = papers.map(({ candidates }) =>
      candidates.reduce((most, { ownMinutes }) => Math.max(most, ownMinutes), 0),
    );
    this.longestStay = longestStay(frame, Math.max(0, ...this.longest));
    this.periods = new Map(
      slots.flatMap(({ periods }, slot) => periods.map((period) => [period.name, { period, slot }])),
    );
    this.ties = rulesOfKind(frame.musts, 'same time').map((rule) => papersOf(frame, rule));
  }

  periodNamed(name: string): { period: Period; slot: number } {
    const found = this.periods.get(name);
    if (!found) throw new InputError(`There is no period "${name}".`);
    return found;
  }

  paperNamed(code: string): number {
    const paper = this.frame.paperIndex.get(code);
    if (paper === undefined) throw new InputError(`Nobody sits ${code}.`);
    return paper;
  }

  codesOf(papers: Iterable<number>): string[] {
    return [...new Set(papers)].flatMap((paper) => this.frame.papers[paper].codes);
  }

  /** The paper, and then all that must start with it. */
  groupOf(paper: number): number[] {
    const group = new Set([paper]);
    for (const member of group) {
      for (const tied of this.ties.filter((tie) => tie.includes(member)).flat()) group.add(tied);
    }
    return [...group];
  }

  /** Each party's candidates are in the order of their seats. */
  partiesOf(paper: number): Party[] {
    const ranks = seatRanks(this.frame.season);
    return (this.parties[paper] ??= partiesAmong(
      this.frame.papers[paper].candidates.toSorted(
        (a, b) => ranks.get(a.student.id)! - ranks.get(b.student.id)!,
      ),
    ));
  }

  /** The rooms that those of a paper's candidates who have this need may use. */
  openRooms(paper: number, need: Need): Room[] {
    const { frame } = this;
    if (!isTheRest(need)) return this.roomsByKind.get(need.roomKind) ?? [];
    return (this.open[paper] ??= roomsFor(frame, frame.papers[paper], '').map((room) => frame.rooms[room]));
  }

  /** The rules that close a room at some time in a stay. */
  closuresDuring(room: string, from: number, until: number): Rule[] {
    return this.closures
      .get(room)!
      .filter(({ start }) => from <= start && start < until)
      .map(({ rule }) => rule);
  }

  candidate(paper: number, id: string): Candidate {
    this.candidates[paper] ??= indexBy(this.frame.papers[paper].candidates, ({ student }) => student.id);
    return this.candidates[paper].get(id)!;
  }

  overlapsOf(paper: number): Overlap[] {
    return (this.overlaps[paper] ??= this.findOverlaps(paper));
  }

  private findOverlaps(paper: number): Overlap[] {
    const { papers, papersByStudent } = this.frame;
    const shared = papers[paper].candidates.flatMap((own) =>
      papersByStudent.get(own.student.id)!.flatMap((other) => (other === paper ? [] : { other, own })),
    );
    return [...groupBy(shared, ({ other }) => other)].map(([other, rows]) => ({
      other,
      students: rows.map(({ own }) => own.student.id),
      candidates: rows.map(({ own }) => [own, this.candidate(other, own.student.id)]),
    }));
  }
}

function longestStay({ musts }: Frame, longestPaper: number): number {
  const delays = new Map<string, number>();
  for (const { students, exams, minutes } of rulesOfKind(musts, 'accepted clash')) {
    const delay = (exams.length - 1) * (longestPaper + (minutes ?? 0));
    for (const id of students) delays.set(id, (delays.get(id) ?? 0) + delay);
  }
  return longestPaper + Math.max(0, ...delays.values());
}

const DATA = ['settings', 'students', 'exams', 'rooms', 'periods', 'rules', ...ORAL_TIMES] as const;

/** An edit keeps the tables that it does not change, so seasons that differ by a move share their ground. */
export const groundOf = perTables(['enrolments', ...DATA], (season) => new Ground(season));
