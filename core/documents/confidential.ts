// The three lists that say something private about a student.
import { spreadFigures } from '../check/spread.ts';
import { compareText } from '../collections.ts';
import type { Student } from '../season/model.ts';
import { clockDate, MINUTES_A_DAY, startMinute } from '../season/time.ts';
import { counted } from '../season/wording.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import { timetableByStudent } from '../timetable/views.ts';
import type { Document, Scope } from './document.ts';
import {
  DATE,
  EXAM,
  NAME,
  placeFields,
  PRINTED_CODE,
  PRINTED_DATE,
  STUDENT,
  STUDENT_ID,
  TIMES,
} from './fields.ts';
import { lines, userText } from './html.ts';
import { type Fields, listing } from './listing.ts';
import { fullDate } from './when.ts';

function needsOf({ extraTimePercent, restMinutes, roomKind, isAlone }: Student): string[] {
  return [
    extraTimePercent > 0 && `${extraTimePercent}% extra time`,
    restMinutes > 0 && `Rest: ${restMinutes} min an hour`,
    roomKind !== '' && `Room: ${roomKind}`,
    isAlone && 'Room alone',
  ].filter((need) => need !== false);
}

const studentCount = (rows: readonly Sitting[]): string =>
  counted(new Set(rows.map(({ student }) => student)).size, 'student');

/** By day, period and room, which is how invigilators need it. */
export function arrangementsList({ season, keeps }: Scope): Document {
  const rows = [...timetableByStudent(season).values()]
    .filter(({ student }) => needsOf(student).length > 0)
    .flatMap(({ sittings }) => sittings.filter(keeps))
    .sort(
      (a, b) => a.start - b.start || compareText(a.room ?? '', b.room ?? '') || (a.seat ?? 0) - (b.seat ?? 0),
    );
  return listing({
    groups: [{ rows, words: () => ({ lead: `${studentCount(rows)} · Times are each student’s own` }) }],
    bandOf: ({ start }) => [fullDate(clockDate(start))],
    fields: [
      DATE,
      ...TIMES,
      ...placeFields(season),
      ...STUDENT,
      PRINTED_CODE,
      {
        header: 'Arrangements',
        width: 0,
        value: ({ student }) => needsOf(student).join('; '),
        show: ({ student }) => lines(needsOf(student).map(userText)),
      },
    ],
    whenEmpty: 'No student with an access arrangement has a scheduled exam.',
  });
}

/** For lists that have a band for each student. */
function bandedFields({ season }: Scope): Fields<Sitting> {
  return [STUDENT_ID, NAME, PRINTED_DATE, ...TIMES, ...EXAM, ...placeFields(season)];
}

/** The filter chooses students, and leaves their clashes whole. */
export function supervisedClashes(scope: Scope): Document {
  const rows = [...timetableByStudent(scope.season).values()]
    .map(({ sittings }) => sittings.filter(({ isSupervised }) => isSupervised))
    .filter((sittings) => sittings.some(scope.keeps))
    .flat();
  const lead = `${studentCount(rows)} · Each stays under supervision from the first paper until the last`;
  return listing({
    groups: [{ rows, words: () => ({ lead }) }],
    bandOf: ({ student }) => [student.id, student.name],
    fields: bandedFields(scope),
    whenEmpty: 'No student has a supervised clash.',
  });
}

/** Those of a student's exams that are among three whose periods start within 24 hours. */
function inThrees(sittings: readonly Sitting[]): Sitting[] {
  return sittings
    .slice(2)
    .flatMap((third, at) =>
      startMinute(third.period) - startMinute(sittings[at].period) < MINUTES_A_DAY
        ? sittings.slice(at, at + 3)
        : [],
    );
}

/** Those with three exams in 24 hours come first. Only the exams that crowd each other are listed. */
export function overloadedStudents(scope: Scope): Document {
  const { sameDayPairs, studentsThreeIn24Hours } = spreadFigures(scope.season);
  const timetables = timetableByStudent(scope.season);
  const threes = studentsThreeIn24Hours.flatMap((id) => inThrees(timetables.get(id)!.sittings));
  const crowded = new Set([...sameDayPairs.flatMap(({ first, second }) => [first, second]), ...threes]);
  const worst = new Set(threes.map(({ student }) => student));
  const loadOf = ({ student }: Sitting): string =>
    worst.has(student) ? 'Three in 24 hours' : 'Two in a day';
  const overloaded = new Set([...crowded].map(({ student }) => student));
  const rows = [...timetables.values()]
    .filter(({ student }) => overloaded.has(student))
    .sort((a, b) => Number(worst.has(b.student)) - Number(worst.has(a.student)))
    .map(({ sittings }) => sittings.filter((sitting) => crowded.has(sitting)))
    .filter((sittings) => sittings.some(scope.keeps))
    .flat();
  const lead = `${studentCount(rows)} with two exams in a day, or three in 24 hours`;
  return listing({
    groups: [{ rows, words: () => ({ lead }) }],
    bandOf: (sitting) => [sitting.student.id, sitting.student.name, loadOf(sitting)],
    fields: [...bandedFields(scope), { header: 'Load', value: loadOf }],
    whenEmpty: 'No student has two exams in a day, or three in 24 hours.',
  });
}
