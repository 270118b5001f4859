// What each detail shows, as data.
import type { Fault } from '../../core/check/fault.ts';
import { spreadFigures, type ExamPair } from '../../core/check/spread.ts';
import type { Season } from '../../core/season/model.ts';
import {
  placedExams,
  placedExamsByCode,
  type PlacedExam,
  type Sitting,
} from '../../core/timetable/placed-exams.ts';
import { timetableByStudent, type StudentTimetable } from '../../core/timetable/views.ts';
import { STRAIN } from '../../core/season/strain.ts';
import { describeRooms, describeStudent, describeTimes } from '../describe.ts';
import { counted, facts, formatDate, formatNumber, formatPeriod } from '../format.ts';
import type { Detail, EvidenceList } from './detail.ts';
import type { TableList } from './table-list.ts';

export type Listing = { title: string; subtitle?: string } & (
  | { of: 'pairs'; rows: readonly ExamPair[] }
  | { of: 'students'; rows: readonly StudentTimetable[] }
  | { of: 'exams'; rows: readonly PlacedExam[] }
  | { of: 'candidates'; rows: readonly Sitting[] }
  | { of: 'faults'; rows: readonly Fault[] }
  | { of: 'one student'; timetable: StudentTimetable }
  | { of: 'table'; table: TableList<unknown> }
  | { of: 'evidence'; evidence: EvidenceList }
  | { of: 'unplaced' }
);

function pairs(rows: readonly ExamPair[], students: number, what: string): Listing {
  const title = `${counted(students, 'student has', 'students have')} ${what}`;
  return { of: 'pairs', rows, title, subtitle: `It happens ${counted(rows.length, 'time')} in all.` };
}

function examsInPeriod(season: Season, name: string, room?: string): Listing | undefined {
  const period = season.periods.find((other) => other.name === name);
  if (!period) return undefined;
  const rows = placedExams(season).filter(
    (placed) => placed.period === period && (!room || placed.rooms.some((use) => use.room === room)),
  );
  const subtitle = facts(`Period ${name}`, counted(rows.length, 'exam'));
  return { of: 'exams', rows, title: facts(formatPeriod(period), room), subtitle };
}

function candidates(placed: PlacedExam): Listing {
  const { exam, period, sittings } = placed;
  const when = [formatDate(period.date), describeTimes(placed)];
  const subtitle = facts(...when, counted(sittings.length, 'student'), describeRooms(placed));
  return { of: 'candidates', rows: sittings, title: facts(exam.code, exam.title), subtitle };
}

function oneStudent(timetable: StudentTimetable): Listing {
  const { student } = timetable;
  return {
    of: 'one student',
    timetable,
    title: student.name || student.id,
    subtitle: describeStudent(student),
  };
}

/** Undefined when its subject has gone, as it may when a search ends behind an open list. */
export function listingOf(detail: Detail, season: Season, faults: readonly Fault[]): Listing | undefined {
  switch (detail.list) {
    case 'same day': {
      const { sameDayPairs, studentsSameDay } = spreadFigures(season);
      return pairs(sameDayPairs, studentsSameDay.length, 'two exams in a day');
    }
    case 'next day': {
      const { nextDayPairs, studentsNextDay } = spreadFigures(season);
      return pairs(nextDayPairs, studentsNextDay.length, 'exams on consecutive days');
    }
    case 'strain': {
      const { strain, sameDayPairs, nextDayPairs } = spreadFigures(season);
      const subtitle = `${STRAIN.sameDay} for each of ${counted(sameDayPairs.length, 'pair')} of exams on one day, and ${STRAIN.nextDay} for each of ${formatNumber(nextDayPairs.length)} on consecutive days.`;
      return {
        of: 'pairs',
        rows: [...sameDayPairs, ...nextDayPairs],
        title: `A strain of ${formatNumber(strain)}`,
        subtitle,
      };
    }
    case 'table': {
      const { table } = detail;
      return { of: 'table', table, title: table.title, subtitle: table.subtitle };
    }
    case 'evidence': {
      const { evidence } = detail;
      return { of: 'evidence', evidence, title: evidence.title, subtitle: evidence.subtitle };
    }
    case 'three in 24 hours': {
      const rows = spreadFigures(season).studentsThreeIn24Hours.map((id) =>
        timetableByStudent(season).get(id)!,
      );
      const title = `${counted(rows.length, 'student has', 'students have')} three exams in 24 hours`;
      return { of: 'students', rows, title };
    }
    case 'split exams': {
      const rows = spreadFigures(season).splitExams.map((code) => placedExamsByCode(season).get(code)!);
      return { of: 'exams', rows, title: `${counted(rows.length, 'exam is', 'exams are')} split over rooms` };
    }
    case 'placed': {
      const rows = placedExams(season);
      return { of: 'exams', rows, title: `${counted(rows.length, 'exam is', 'exams are')} placed` };
    }
    case 'unplaced':
      return { of: 'unplaced', title: 'Exams that are not placed' };
    case 'faults': {
      const rows = faults.filter(({ rule }) => detail.rule === undefined || rule === detail.rule);
      const subtitle = 'Repair the timetable, or undo the change that caused this.';
      return { of: 'faults', rows, title: `${counted(rows.length, 'problem')} in the timetable`, subtitle };
    }
    case 'period':
      return examsInPeriod(season, detail.period, detail.room);
    case 'exam': {
      const placed = placedExamsByCode(season).get(detail.exam);
      return placed && candidates(placed);
    }
    case 'student': {
      const timetable = timetableByStudent(season).get(detail.student);
      return timetable && oneStudent(timetable);
    }
  }
}
