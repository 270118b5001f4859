// From what was told to a version's stored difference, and back.
import { compareText, groupBy, joined } from '../collections.ts';
import type { Season } from '../season/model.ts';
import {
  dutyKey,
  isSameExam,
  isSameSitting,
  NOTHING_TOLD,
  sittingsByStudent,
  type Told,
  type ToldExam,
  type ToldSitting,
} from './told.ts';
import { meetingKey, meetingsOnlyIn } from './told-meetings.ts';
import { type Difference, differenceOf, type Terms, type ToldDuty, type Version } from './version.ts';

type ExamDifference = Difference['exams'][number];

export function differenceBetween(before: Told, after: Told): Difference {
  return {
    exams: [...after.exams.values()]
      .filter((exam) => !isSameExam(exam, before.exams.get(exam.code)))
      .map((exam) => examDifference(before.exams.get(exam.code), exam)),
    removedExams: [...before.exams.keys()].filter((code) => !after.exams.has(code)),
    duties: dutiesOnlyIn(after, before),
    removedDuties: dutiesOnlyIn(before, after),
    meetings: meetingsOnlyIn(after.meetings, before.meetings),
    removedMeetings: [...before.meetings.keys()].filter((key) => !after.meetings.has(key)),
  };
}

export function dutiesOnlyIn(told: Told, other: Told): ToldDuty[] {
  return [...told.duties].flatMap(([key, duty]) => (other.duties.has(key) ? [] : duty));
}

function termsOf({ room, delay, minutes, hasExtraTime, hasRestBreaks, isSupervised }: Terms): Terms {
  return { room, delay, minutes, hasExtraTime, hasRestBreaks, isSupervised };
}

function termsKey({ room, delay, minutes, hasExtraTime, hasRestBreaks, isSupervised }: Terms): string {
  return `${delay} ${minutes} ${hasExtraTime} ${hasRestBreaks} ${isSupervised} ${room === null} ${room}`;
}

function examDifference(before: ToldExam | undefined, after: ToldExam): ExamDifference {
  const [was, is] = [sittingsByStudent(before), sittingsByStudent(after)];
  const { sittings, ...heading } = after;
  const changed = sittings.filter((sitting) => !isSameSitting(sitting, was.get(sitting.student)));
  const groups = groupBy(changed, termsKey);
  return {
    ...heading,
    groups: [...groups.values()].map((group) => ({
      ...termsOf(group[0]),
      students: group.map(({ student }) => student),
      seats: group.map(({ seat }) => seat),
    })),
    withdrawn: [...was.keys()].filter((student) => !is.has(student)),
  };
}

function examAfter(
  before: ToldExam | undefined,
  { groups, withdrawn, ...heading }: ExamDifference,
): ToldExam {
  const changed = joined(groups.map(sittingsOfGroup));
  const gone = new Set(before && [...withdrawn, ...changed.map(({ student }) => student)]);
  const kept = before?.sittings.filter(({ student }) => !gone.has(student)) ?? [];
  return { ...heading, sittings: kept.concat(changed).sort((a, b) => compareText(a.student, b.student)) };
}

function sittingsOfGroup({ students, seats, ...terms }: ExamDifference['groups'][number]): ToldSitting[] {
  const { room, delay, minutes, hasExtraTime, hasRestBreaks, isSupervised } = terms;
  // Spelt out, because a spread makes these many objects several times slower to build and to compare.
  return students.map((student, index) => {
    const seat = seats[index];
    return { student, seat, room, delay, minutes, hasExtraTime, hasRestBreaks, isSupervised };
  });
}

/** An exam that the difference leaves alone keeps its identity. */
function toldAfter(before: Told, difference: Difference): Told {
  const [exams, duties, meetings] = [new Map(before.exams), new Map(before.duties), new Map(before.meetings)];
  for (const code of difference.removedExams) exams.delete(code);
  for (const exam of difference.exams) exams.set(exam.code, examAfter(exams.get(exam.code), exam));
  for (const duty of difference.removedDuties) duties.delete(dutyKey(duty));
  for (const duty of difference.duties) duties.set(dutyKey(duty), duty);
  for (const key of difference.removedMeetings) meetings.delete(key);
  for (const meeting of difference.meetings) meetings.set(meetingKey(meeting), meeting);
  return { exams, duties, meetings };
}

const replayed = new WeakMap<Version, Told>();

/** What the version of this number said: by default the last. Version 0 said nothing. */
export function toldIn({ versions }: Pick<Season, 'versions'>, number = versions.length): Told {
  return versions.slice(0, number).reduce((before, version) => {
    if (!replayed.has(version)) replayed.set(version, toldAfter(before, differenceOf(version)));
    return replayed.get(version)!;
  }, NOTHING_TOLD);
}
