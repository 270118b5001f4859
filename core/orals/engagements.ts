// What keeps a group or an examiner from the orals: the written exams that its students sit, or that they invigilate.
import { dutiesByInvigilator } from '../invigilation/views.ts';
import { clockTime, startMinute } from '../season/time.ts';
import { perTables } from '../timetable/per-season.ts';
import { placedExams } from '../timetable/placed-exams.ts';
import { groupByStudent, oralPeriods, partiesByName } from './views.ts';

/** For each party that has any, and each period of the orals that it loses, why: `S1 sits A from 09:00 to 11:30`. */
export const engagements = perTables(
  [
    'meetings',
    'meetingPeriods',
    'members',
    'placements',
    'seats',
    'duties',
    'enrolments',
    'students',
    'exams',
    'periods',
    'rules',
    'settings',
  ],
  (season): ReadonlyMap<string, ReadonlyMap<string, string>> => {
    const lost = new Map<string, Map<string, string>>();
    const spans = oralPeriods(season).map((period) => ({ ...period, from: startMinute(period) }));
    const engage = (party: string, start: number, end: number, doing: string): void => {
      for (const { name, from, minutes } of spans) {
        if (from >= end || from + minutes <= start) continue;
        const words = `${doing} from ${clockTime(start)} to ${clockTime(end)}`;
        lost.set(party, (lost.get(party) ?? new Map()).set(name, words));
      }
    };

    const groups = groupByStudent(season);
    for (const { exam, start, sittings } of groups.size > 0 ? placedExams(season) : []) {
      // From the exam's start, since a student whose paper is delayed waits under supervision.
      for (const { student, end } of sittings) {
        const group = groups.get(student.id);
        if (group !== undefined) engage(group, start, end, `${student.id} sits ${exam.code}`);
      }
    }
    for (const [name, { duties }] of season.duties.length > 0 ? dutiesByInvigilator(season) : []) {
      if (partiesByName(season).get(name)?.side !== 'examiner') continue;
      for (const { post } of duties)
        engage(name, post.start, post.end, `${name} invigilates in ${post.room.name}`);
    }
    return lost;
  },
);
