// A season as the solver numbers it. Everything is sorted, so that the order of rows cannot change a result.
import { compareText, groupBy, indexBy } from '../collections.ts';
import { codesOfPaper, papersInRule, rulesInForce } from '../rules/in-force.ts';
import { isMust, type Rule } from '../rules/rule.ts';
import { usesList } from '../rules/shapes.ts';
import { ownMinutes } from '../season/arrangements.ts';
import type { Exam, Period, Room, Season, Seat, Student, Timetable } from '../season/model.ts';
import { dayNumber, examMinutes, inTimeOrder, startMinute } from '../season/time.ts';
import { candidatesByExam, examsWithoutRooms } from '../timetable/candidates.ts';
import { rollOf } from '../timetable/roll.ts';
import { allowForAcceptedClashes } from './accepted-clashes.ts';
import { costOfBreak } from './costs.ts';
import { addTimingTerms, type TimingTerm } from './terms/timing.ts';

/** One of the solver's periods: all of the season's periods that start at one moment. */
export interface Slot {
  start: number;
  day: number;
  periods: Period[];
}

export interface Candidate {
  student: Student;
  /** The code under which they sit the paper. */
  code: string;
  /** With the student's extra time. */
  ownMinutes: number;
  /** How long they and their seat may be taken: longer, if an accepted clash could delay their start. */
  minutes: number;
  /** The papers with which this student's clash is accepted. */
  mayClashWith?: number[];
  /** Those of them for which `minutes` allows. */
  waitsFor?: number[];
  /** The seat that they must keep. */
  heldSeat?: Seat;
}

/** An exam, with any that are cross-listed with it. */
export interface Paper {
  exam: Exam;
  /** Those of its codes that have candidates. The first is the exam's. */
  codes: string[];
  minutes: number;
  candidates: Candidate[];
  needsRooms: boolean;
  /** The musts that are about it. */
  rules: Rule[];
  /** The preferences that are about it. */
  preferences: Rule[];
  timing: TimingTerm[];
  /** The name of the period that it is in now. */
  current?: string;
  /** The period that it must keep. */
  heldIn?: Period;
}

export interface Frame {
  season: Season;
  slots: Slot[];
  /** The exams that have candidates. */
  papers: Paper[];
  /** From every code. */
  paperIndex: Map<string, number>;
  /** By student ID. */
  papersByStudent: Map<string, number[]>;
  rooms: Room[];
  /** The rules in force. */
  musts: Rule[];
  preferences: Rule[];
}

const NOTHING_HELD: Timetable = { placements: [], seats: [] };

/** `held` is the part of the timetable that must stay as it is. */
export function frameOf(season: Season, held: Timetable = NOTHING_HELD): Frame {
  const papers = papersIn(season, held);
  const frame: Frame = {
    season,
    slots: [...groupBy(inTimeOrder(season.periods), startMinute)].map(([start, periods]) => ({
      start,
      day: dayNumber(periods[0]),
      periods,
    })),
    papers,
    paperIndex: new Map(
      papers.flatMap(({ exam }, index) => codesOfPaper(season, exam.code).map((code) => [code, index])),
    ),
    papersByStudent: papersOfStudents(papers),
    rooms: season.rooms.toSorted((a, b) => compareText(a.name, b.name)),
    musts: rulesInForce(season).filter(isMust),
    preferences: rulesInForce(season).filter((rule) => !isMust(rule)),
  };
  for (const rule of rulesInForce(season).filter(({ kind }) => usesList(kind, 'exams'))) {
    for (const paper of papersOf(frame, rule))
      papers[paper][isMust(rule) ? 'rules' : 'preferences'].push(rule);
  }
  addTimingTerms(frame);
  allowForAcceptedClashes(frame, (paper) =>
    frame.slots.flatMap((slot) => (periodFor(papers[paper], slot) ? slot.start : [])),
  );
  return frame;
}

function papersIn(season: Season, held: Timetable): Paper[] {
  const roll = rollOf(season);
  const exams = indexBy(season.exams, ({ code }) => code);
  const periods = indexBy(season.periods, ({ name }) => name);
  const heldPeriods = new Map(held.placements.map(({ exam, period }) => [exam, periods.get(period)]));
  const currentPeriods = new Map(season.placements.map(({ exam, period }) => [exam, period]));
  const heldSeats = groupBy(held.seats, ({ exam }) => exam);
  const ids = candidatesByExam(season);

  const candidatesUnder = (code: string): Candidate[] => {
    const length = examMinutes(exams.get(code)!, season.settings);
    const seats = indexBy(heldSeats.get(code) ?? [], ({ student }) => student);
    const own = ids.get(code)!;
    const places = roll.placesOf(own);
    return own.map((id, at) => {
      const student = roll.students[places[at]];
      const minutes = ownMinutes(length, student);
      return { student, code, ownMinutes: minutes, minutes, heldSeat: seats.get(id) };
    });
  };
  return [...ids.keys()].sort(compareText).flatMap((code): Paper[] => {
    const codes = codesOfPaper(season, code).filter((each) => ids.has(each));
    if (codes[0] !== code) return [];
    return [
      {
        exam: exams.get(code)!,
        codes,
        minutes: Math.max(...codes.map((each) => examMinutes(exams.get(each)!, season.settings))),
        candidates: codes.flatMap(candidatesUnder),
        needsRooms: season.rooms.length > 0 && !examsWithoutRooms(season).has(code),
        rules: [],
        preferences: [],
        timing: [],
        current: codes.map((each) => currentPeriods.get(each)).find((period) => period !== undefined),
        heldIn: codes.map((each) => heldPeriods.get(each)).find((period) => period !== undefined),
      },
    ];
  });
}

function papersOfStudents(papers: readonly Paper[]): Map<string, number[]> {
  const byStudent = new Map<string, number[]>();
  papers.forEach(({ candidates }, paper) => {
    for (const { student } of candidates) {
      const own = byStudent.get(student.id);
      if (own) own.push(paper);
      else byStudent.set(student.id, [paper]);
    }
  });
  return byStudent;
}

/** The papers that a rule is about, in its order. */
export function papersOf(frame: Frame, rule: Rule): number[] {
  return papersInRule(frame.season, rule).flatMap(([code]) => frame.paperIndex.get(code) ?? []);
}

/** The period in which a paper would be sat at this moment, if one is long enough and allowed. */
export function periodFor(paper: Paper, slot: Slot): Period | undefined {
  const isFree = paper.timing.length === 0 && !paper.heldIn;
  if (isFree && slot.periods.length === 1)
    return slot.periods[0].minutes >= paper.minutes ? slot.periods[0] : undefined;
  const open = slot.periods.filter(
    (period) =>
      period === (paper.heldIn ?? period) &&
      period.minutes >= paper.minutes &&
      paper.timing.every(({ rule, breaksIn }) => !isMust(rule) || breaksIn(period) === 0),
  );
  if (open.length < 2) return open[0];
  const isNew = ({ name }: Period): number => Number(name !== paper.current);
  return open.sort((a, b) => timingCost(paper, a) - timingCost(paper, b) || isNew(a) - isNew(b))[0];
}

/** What a paper's own preferences would cost in a period. */
export function timingCost({ timing }: Paper, period: Period): number {
  return timing.reduce(
    (sum, { rule, breaksIn }) => (isMust(rule) ? sum : sum + breaksIn(period) * costOfBreak(rule)),
    0,
  );
}

/** How many later slots begin while something of this length, started in the given slot, goes on. */
export function slotsOverrun(slots: readonly Slot[], slot: number, minutes: number): number {
  let later = slot + 1;
  while (later < slots.length && slots[later].start < slots[slot].start + minutes) later++;
  return later - slot - 1;
}
