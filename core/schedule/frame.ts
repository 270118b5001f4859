// A season as the solver numbers it. Everything is sorted, so that the order of rows cannot change a result.
import { compareText, groupBy, indexBy } from '../collections.ts';
import type { Exam, Period, Room, Rule, RuleKind, Season, Student } from '../season/model.ts';
import { dayNumber, examMinutes, inTimeOrder, minutesWithExtraTime, startMinute } from '../season/time.ts';

/** One of the solver's periods: all of the season's periods that start at one moment. */
export interface Slot {
  start: number;
  day: number;
  periods: Period[];
}

export interface Candidate {
  student: Student;
  /** With the student's extra time. */
  minutes: number;
}

export interface Paper {
  exam: Exam;
  minutes: number;
  candidates: Candidate[];
  /** The rules that name it. */
  rules: Rule[];
}

export interface Frame {
  season: Season;
  slots: Slot[];
  /** The exams that have candidates. */
  papers: Paper[];
  paperIndex: Map<string, number>;
  rooms: Room[];
}

export function frameOf(season: Season): Frame {
  const students = indexBy(season.students, ({ id }) => id);
  const enrolments = groupBy(season.enrolments, ({ exam }) => exam);
  const mentions = season.rules.flatMap((rule) => rule.exams.map((code) => ({ code, rule })));
  const mentionsOf = groupBy(mentions, ({ code }) => code);

  const papers = season.exams
    .filter(({ code }) => enrolments.has(code))
    .sort((a, b) => compareText(a.code, b.code))
    .map((exam): Paper => {
      const minutes = examMinutes(exam, season.settings);
      const candidates = (enrolments.get(exam.code) ?? [])
        .map(({ student }) => students.get(student))
        .filter((student) => student !== undefined)
        .sort((a, b) => compareText(a.id, b.id))
        .map((student) => ({ student, minutes: minutesWithExtraTime(minutes, student) }));
      return { exam, minutes, candidates, rules: (mentionsOf.get(exam.code) ?? []).map(({ rule }) => rule) };
    });

  return {
    season,
    slots: [...groupBy(inTimeOrder(season.periods), startMinute)].map(([start, periods]) => ({
      start,
      day: dayNumber(periods[0]),
      periods,
    })),
    papers,
    paperIndex: new Map(papers.map(({ exam }, index) => [exam.code, index])),
    rooms: season.rooms.toSorted((a, b) => compareText(a.name, b.name)),
  };
}

export function rulesOfKind(rules: readonly Rule[], kind: RuleKind): Rule[] {
  return rules.filter((rule) => rule.kind === kind);
}

/** The papers that a rule names, in its order. */
export function papersOf(frame: Frame, rule: Rule): number[] {
  return rule.exams.flatMap((code) => frame.paperIndex.get(code) ?? []);
}

/** The period in which a paper would be sat at this moment, if one is long enough and allowed. */
export function periodFor(paper: Paper, slot: Slot): Period | undefined {
  const limits = rulesOfKind(paper.rules, 'only in periods');
  return slot.periods.find(
    ({ name, minutes }) => minutes >= paper.minutes && limits.every(({ periods }) => periods.includes(name)),
  );
}

/** How many later slots begin while something of this length, started in the given slot, goes on. */
export function slotsOverrun(slots: readonly Slot[], slot: number, minutes: number): number {
  let later = slot + 1;
  while (later < slots.length && slots[later].start < slots[slot].start + minutes) later++;
  return later - slot - 1;
}
