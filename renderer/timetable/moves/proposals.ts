// What the registrar can ask for on the board, each as one edit with its words.
import type { Fault } from '../../../core/check/fault.ts';
import { groupBy } from '../../../core/collections.ts';
import { makeRule } from '../../../core/rules/rule.ts';
import type { SingleEdit, TimetableChange } from '../../../core/season/edit-schema.ts';
import { applyEdit } from '../../../core/season/edits.ts';
import type { Season } from '../../../core/season/model.ts';
import { listed } from '../../../core/season/wording.ts';
import { steeringOf } from '../../../core/steer/steering.ts';
import type { Block, Move, RoomChange, RoomSwap, Suggestion } from '../../../core/steer/types.ts';
import { candidatesByExam } from '../../../core/timetable/candidates.ts';
import { counted, formatPeriod } from '../../format.ts';
import { hintsOf } from './hints.ts';

export interface Proposal {
  /** The exam that was picked up. */
  exam: string;
  /** What follows "Undo" in the menu. */
  description: string;
  edits: SingleEdit[];
  /** What is said once it is done. */
  report: string;
  /** What the hints knew to be in the way. The checker has the last word. */
  blocks: readonly Block[];
  /** Set for a plain move to another period, which other moves may make way for. */
  move?: Move;
}

export const BREAK_MINUTES = 30;

export function describePeriod(season: Season, name: string): string {
  return formatPeriod(season.periods.find((period) => period.name === name)!);
}

export function describeMove(season: Season, { exam, period }: Move): string {
  return `${exam} to ${describePeriod(season, period)}`;
}

/** Joins what is present into sentences. */
function told(...parts: (string | false)[]): string {
  return parts.flatMap((part) => (part ? part.replace(/\.?$/, '.') : [])).join(' ');
}

function changing(description: string, change: TimetableChange): Pick<Proposal, 'description' | 'edits'> {
  return { description, edits: [{ type: 'timetable', description, change }] };
}

function pinsMoved(season: Season, exams: readonly string[]): string | false {
  const pinned = season.pins.map(({ exam }) => exam).filter((exam) => exams.includes(exam));
  return pinned.length > 0 && `The pin on ${listed(pinned)} moved too`;
}

const madeWay = (reroomed: readonly string[]): string | false =>
  reroomed.length > 0 && `${listed(reroomed)} changed rooms to make way`;

export function moving(season: Season, move: Move): Proposal {
  const { hints, movesWith } = hintsOf(season, move.exam);
  const { blocks, summary, reroomed } = hints.find(({ period }) => period === move.period)!;
  const what = describeMove(season, move);
  return {
    exam: move.exam,
    ...changing(`Move ${what}`, steeringOf(season).changeFor([move])),
    report: told(
      `Moved ${what}${movesWith.length > 0 ? `, with ${listed(movesWith)}` : ''}`,
      summary,
      madeWay(reroomed),
      pinsMoved(season, [move.exam, ...movesWith]),
    ),
    blocks,
    move,
  };
}

export function following(season: Season, { moves, change, summary, reroomed }: Suggestion): Proposal {
  const others = moves.length > 1 ? ` and ${counted(moves.length - 1, 'other exam')}` : '';
  return {
    exam: moves[0].exam,
    ...changing(`Move ${moves[0].exam}${others}`, change),
    report: told(
      `Moved ${moves.map((move) => describeMove(season, move)).join('; ')}`,
      summary,
      madeWay(reroomed),
      pinsMoved(season, [moves[0].exam, ...hintsOf(season, moves[0].exam).movesWith]),
    ),
    blocks: [],
  };
}

/** Students who share the same clashing papers share a rule. The exam that moves is sat last. */
export function acceptingClashes(season: Season, move: Move, clashes: readonly Fault[]): Proposal {
  const byStudent = groupBy(
    clashes.flatMap(({ exams, students }) => students.map((student) => ({ student, exams }))),
    ({ student }) => student,
  );
  const papersOf = (student: string): string[] =>
    [...new Set(byStudent.get(student)!.flatMap(({ exams }) => exams))].sort(
      (a, b) => Number(a === move.exam) - Number(b === move.exam),
    );
  const groups = groupBy(byStudent.keys(), (student) => JSON.stringify(papersOf(student)));
  const rules = [...groups.values()].map((students): SingleEdit => ({
    type: 'rule',
    row: makeRule('accepted clash', { exams: papersOf(students[0]), students, minutes: BREAK_MINUTES }),
  }));
  const plain = moving(rules.reduce(applyEdit, season), move);
  return {
    exam: move.exam,
    description: `${plain.description}, accepting a clash`,
    edits: [...rules, ...plain.edits],
    report: told(
      `Moved ${describeMove(season, move)}`,
      `${counted(byStudent.size, 'student sits', 'students sit')} the papers one after the other, under supervision`,
      pinsMoved(season, [move.exam]),
    ),
    blocks: plain.blocks,
  };
}

/** Rooms that were chosen by hand would not outlive the next search without a pin. */
function pinned(proposal: Proposal, exams: string[]): Proposal {
  const pins =
    exams.length > 1 ? 'Both are pinned, so a search keeps their' : 'It is pinned, so a search keeps its';
  return {
    ...proposal,
    edits: [...proposal.edits, { type: 'pin', exams, isPinned: true }],
    report: told(proposal.report, `${pins} period and rooms`),
  };
}

function roomsIn({ seats }: TimetableChange, exam: string): string {
  return (
    listed([...new Set(seats.filter((seat) => seat.exam === exam).map(({ room }) => room))]) || 'no room'
  );
}

export function rerooming(exam: string, { change, blocks, reroomed }: RoomChange): Proposal {
  const rooms = roomsIn(change, exam);
  const report = told(`${exam} is now in ${rooms}`, madeWay(reroomed));
  return pinned({ exam, ...changing(`Move ${exam} to ${rooms}`, change), report, blocks }, [exam]);
}

export function swapping(exam: string, { exam: other, change, blocks }: RoomSwap): Proposal {
  const report = `${exam} is now in ${roomsIn(change, exam)}, and ${other} in ${roomsIn(change, other)}`;
  const description = `Swap the rooms of ${exam} and ${other}`;
  return pinned({ exam, ...changing(description, change), report, blocks }, [exam, other]);
}

export function reseating(season: Season, exam: string): Proposal {
  const steering = steeringOf(season);
  const change = steering.changeFor(season.placements.filter((placement) => placement.exam === exam));
  const left =
    candidatesByExam(season).get(exam)!.length - change.seats.filter((seat) => seat.exam === exam).length;
  const report = told(
    `${exam} is now in ${roomsIn(change, exam)}`,
    left > 0 &&
      `The period has no seat left for ${counted(left, 'student')}: move the exam, or schedule again`,
  );
  return { exam, ...changing(`Seat the candidates of ${exam}`, change), report, blocks: [] };
}

export function takingOut(exams: readonly string[]): Proposal {
  const what = exams.length === 1 ? exams[0] : counted(exams.length, 'exam');
  return {
    exam: exams[0],
    ...changing(`Take ${what} out of the timetable`, { exams: [...exams], placements: [], seats: [] }),
    report: `Took ${what} out of the timetable.`,
    blocks: [],
  };
}
