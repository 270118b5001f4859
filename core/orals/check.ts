// Checks a timetable of orals from scratch. It shares no code with the solver, or with what is compiled for it.
import { groupBy, indexBy } from '../collections.ts';
import { dutiesByInvigilator } from '../invigilation/views.ts';
import type { Season } from '../season/model.ts';
import { clockTime, startMinute } from '../season/time.ts';
import { counted, dayWords, listed, periodWords } from '../season/wording.ts';
import { perSeason } from '../timetable/per-season.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import { timetableByStudent } from '../timetable/views.ts';
import { type Appointment, pairKey } from './model.ts';
import {
  groupByStudent,
  type HeldOral,
  heldOrals,
  oralsByExaminer,
  oralsByGroup,
  oralsOfStudent,
  otherSide,
  type PartyTimetable,
} from './views.ts';

export interface OralFault {
  kind:
    | 'unknown'
    | 'too many'
    | 'double booking'
    | 'unavailable'
    | 'most a day'
    | 'written exam'
    | 'invigilating';
  /** The group or examiner whom it concerns. */
  who: string;
  /** Those that are at fault together. */
  appointments: Appointment[];
  message: string;
}

/** Everything that is wrong with what is placed. A meeting without a period is no fault: see `unplacedMeetings`. */
export const checkOrals = perSeason((season): readonly OralFault[] => {
  if (season.appointments.length === 0) return [];
  const parties = [...oralsByGroup(season).values(), ...oralsByExaminer(season).values()];
  return [
    ...unknownPeriods(season),
    ...surpluses(season),
    ...parties.flatMap((party) => [...doubleBookings(party), ...absences(party), ...excesses(party)]),
    ...duringWrittenExams(season),
    ...duringDuties(season),
  ];
});

/** What would be wrong if only the pinned meetings were held. */
export function pinFaults(season: Season): readonly OralFault[] {
  return checkOrals({ ...season, appointments: season.appointments.filter(({ isPinned }) => isPinned) });
}

/** Each sitting that overlaps one of the student's orals, from the start of its period to their own end. */
export function sittingsDuringOrals(season: Season): { sitting: Sitting; oral: HeldOral }[] {
  if (season.appointments.length === 0 || season.placements.length === 0) return [];
  return [...groupByStudent(season).keys()].flatMap((id) =>
    timetableByStudent(season)
      .get(id)!
      .sittings.flatMap((sitting) => {
        const start = startMinute(sitting.period);
        return oralsOfStudent(season, id)
          .filter((oral) => oral.start < sitting.end && start < oral.end)
          .map((oral) => ({ sitting, oral }));
      }),
  );
}

function fault(kind: OralFault['kind'], who: string, orals: readonly HeldOral[], message: string): OralFault {
  const appointments = orals.map(({ group, examiner, period, isPinned }) => ({
    group,
    examiner,
    period: period.name,
    isPinned,
  }));
  return { kind, who, appointments, message };
}

const meets = ({ group, examiner, period }: HeldOral): string =>
  `${group} meets ${examiner} on ${periodWords(period)}`;

function unknownPeriods({ appointments, meetingPeriods }: Season): OralFault[] {
  const known = new Set(meetingPeriods.map(({ name }) => name));
  return appointments
    .filter(({ period }) => !known.has(period))
    .map((row) => {
      const message = `${row.group} meets ${row.examiner} in "${row.period}", which is not a period.`;
      return { kind: 'unknown', who: row.group, appointments: [row], message };
    });
}

function surpluses(season: Season): OralFault[] {
  const wanted = indexBy(season.meetings, pairKey);
  return [...groupBy(heldOrals(season), pairKey)].flatMap(([key, orals]) => {
    const [count, { group, examiner }] = [wanted.get(key)?.count ?? 0, orals[0]];
    if (orals.length <= count) return [];
    const message = `${group} meets ${examiner} ${counted(orals.length, 'time')}, and needs ${count}.`;
    return fault('too many', group, orals, message);
  });
}

function doubleBookings({ name, side, held }: PartyTimetable): OralFault[] {
  return held.slice(1).flatMap((oral, at) => {
    if (oral.start >= held[at].end) return [];
    const partners = listed([held[at], oral].map((each) => each[otherSide(side)]));
    const message = `${name} meets both ${partners} on ${periodWords(oral.period)}.`;
    return fault('double booking', name, [held[at], oral], message);
  });
}

function absences({ name, held, unavailable }: PartyTimetable): OralFault[] {
  return held
    .filter(({ period }) => unavailable.has(period.name))
    .map((oral) => fault('unavailable', name, [oral], `${meets(oral)}, when ${name} is unavailable.`));
}

function excesses({ name, held, mostADay }: PartyTimetable): OralFault[] {
  return [...groupBy(held, ({ period }) => period.date)]
    .filter(([, orals]) => orals.length > (mostADay ?? Infinity))
    .map(([date, orals]) => {
      const message = `${name} has ${orals.length} meetings on ${dayWords(date)}, and may have ${mostADay}.`;
      return fault('most a day', name, orals, message);
    });
}

function duringWrittenExams(season: Season): OralFault[] {
  return [...groupBy(sittingsDuringOrals(season), ({ oral }) => oral)].map(([oral, rows]) => {
    const students = [...new Set(rows.map(({ sitting }) => sitting.student.id))];
    const exams = [...new Set(rows.map(({ sitting }) => sitting.exam.code))];
    const message = `${meets(oral)}, when ${listed(students)} ${students.length === 1 ? 'sits' : 'sit'} ${listed(exams, 'or')}.`;
    return fault('written exam', oral.group, [oral], message);
  });
}

function duringDuties(season: Season): OralFault[] {
  if (season.duties.length === 0) return [];
  return heldOrals(season).flatMap((oral) =>
    (dutiesByInvigilator(season).get(oral.examiner)?.duties ?? [])
      .filter(({ post }) => post.start < oral.end && oral.start < post.end)
      .map(({ post }) => {
        const message = `${meets(oral)}, but ${oral.examiner} invigilates in ${post.room.name} until ${clockTime(post.end)}.`;
        return fault('invigilating', oral.examiner, [oral], message);
      }),
  );
}
