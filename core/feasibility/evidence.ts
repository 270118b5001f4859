// Turns the solver's numbers back into the registrar's names.
import { isMust, type Rule, type RuleKind } from '../rules/rule.ts';
import type { Frame, Paper } from '../schedule/frame.ts';
import { roomsForCandidates } from '../schedule/parties.ts';
import { ORALS_RULE } from '../schedule/terms/orals.ts';
import type { Evidence, SharedStudents } from './cause.ts';
import { type Bits, bitsOf, firstBits, isWithin, membersOf } from './sets.ts';

/** A kind of rule, or `timing` for whatever closes a period to an exam: a must of any kind, or a pin. */
type Ground = RuleKind | 'timing';

interface Concerned {
  papers: readonly number[];
  slots?: Bits;
  rooms?: Bits;
  students?: readonly string[];
  /** What the proof relies on. */
  rules?: readonly Ground[];
  /** Rules that it is known to rely on. */
  also?: readonly Rule[];
}

/** What decides the slots of a block. */
export const BLOCK_RULES: Ground[] = ['same time', 'timing'];
export const APART_RULES: RuleKind[] = ['different times', 'in order', 'immediately after', 'days apart'];
export const ROOM_CHOICE_RULES: RuleKind[] = ['only in rooms', 'not in rooms'];
export const ROOM_RULES: RuleKind[] = [...ROOM_CHOICE_RULES, 'room closed'];

/** For a proof by counting. If it counts every slot, opening one to an exam would not help. */
export function confiningRules(frame: Frame, slots: Bits): Ground[] {
  return slots === firstBits(frame.slots.length) ? ['same time'] : BLOCK_RULES;
}

export function evidenceOf(frame: Frame, concerned: Concerned): Evidence {
  const { slots = 0n, rooms = 0n, students = [], rules = [], also = [] } = concerned;
  const papers = concerned.papers.map((paper) => frame.papers[paper]);
  const roomNames = membersOf(rooms).map((room) => frame.rooms[room].name);
  const bears = (rule: Rule): boolean => {
    if (!rules.includes(rule.kind)) return false;
    if (rule.kind === 'room closed') return rule.rooms.some((room) => roomNames.includes(room));
    const mentions = papers.filter((paper) => paper.rules.includes(rule)).length;
    return mentions >= (rule.kind === 'same time' || APART_RULES.includes(rule.kind) ? 2 : 1);
  };
  const timing = rules.includes('timing') ? papers.flatMap((paper) => closingRules(frame, paper)) : [];
  const isHeldToRooms = (paper: Paper): boolean =>
    (rules.includes('only in rooms') || rules.includes('room to themselves')) &&
    paper.candidates.some(
      (candidate) =>
        candidate.heldSeat && !isWithin(bitsOf(roomsForCandidates(frame, paper, [candidate])), rooms),
    );
  const pinned = new Set(frame.season.pins.map(({ exam }) => exam));

  return {
    exams: codesOf(frame, concerned.papers),
    students: [...new Set(students)],
    periods: membersOf(slots).flatMap((slot) => frame.slots[slot].periods.map(({ name }) => name)),
    rooms: roomNames,
    rules: [...new Set([...frame.musts.filter(bears), ...timing, ...also].map(({ id }) => id))].sort(
      (a, b) => a - b,
    ),
    held: papers
      .filter((paper) => paper.heldIn && (rules.includes('timing') || isHeldToRooms(paper)))
      .map(({ exam, codes, heldIn }) => ({
        exam: exam.code,
        period: heldIn!.name,
        isPinned: codes.some((code) => pinned.has(code)),
      })),
  };
}

/** The musts that close to a paper some period that is long enough. */
function closingRules({ season }: Frame, { timing, minutes }: Paper): Rule[] {
  return timing
    .filter(
      ({ rule, breaksIn }) =>
        isMust(rule) &&
        rule !== ORALS_RULE &&
        season.periods.some((period) => period.minutes >= minutes && breaksIn(period) > 0),
    )
    .map(({ rule }) => rule);
}

export function codesOf(frame: Frame, papers: readonly number[]): string[] {
  return papers.map((paper) => frame.papers[paper].exam.code);
}

/** Every pair of the papers that somebody sits both of, unless their clash is accepted. */
export function sharedAmong(frame: Frame, papers: readonly number[]): SharedStudents[] {
  const papersByStudent = new Map<string, number[]>();
  const pairs = new Map<string, SharedStudents>();
  for (const paper of papers) {
    for (const { student, mayClashWith } of frame.papers[paper].candidates) {
      const earlier = papersByStudent.get(student.id) ?? [];
      for (const other of earlier) {
        if (mayClashWith?.includes(other)) continue;
        const [key, [first, second]] = [`${other} ${paper}`, codesOf(frame, [other, paper])];
        const pair = pairs.get(key) ?? { exams: [first, second], students: [] };
        pair.students.push(student.id);
        pairs.set(key, pair);
      }
      papersByStudent.set(student.id, [...earlier, paper]);
    }
  }
  return [...pairs.values()];
}
