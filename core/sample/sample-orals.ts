// An invented language department's week of orals: the season behind the sample of orals.
import type { Appointment, Availability, Meeting } from '../orals/model.ts';
import { emptySeason, makeStudent, type Period, type Season } from '../season/model.ts';
import { periodsFromPattern } from '../season/period-pattern.ts';
import { Draws } from './draws.ts';
import { inventName } from './names.ts';

const LANGUAGES = ['French', 'German', 'Spanish', 'Italian'];
const GROUPS_A_LANGUAGE = 4;
const EXAMINERS_A_LANGUAGE = 3;
const STUDENTS_A_GROUP = 4;
const STARTS = ['09:00', '09:45', '10:30', '11:15', '14:00', '14:45'];

export function sampleOrals(): Season {
  const draws = new Draws(7);
  const periods = periodsFromPattern({
    firstDay: '2027-05-10',
    lastDay: '2027-05-14',
    daily: STARTS.map((start) => ({ start, minutes: 40 })),
    weekdaysOff: [],
    datesOff: [],
  });
  const external = `Prof. ${inventName(draws)}`;
  const panels = LANGUAGES.map((language) => ({
    language,
    groups: Array.from({ length: GROUPS_A_LANGUAGE }, (_, at) => `${language} ${at + 1}`),
    examiners: Array.from({ length: EXAMINERS_A_LANGUAGE }, () => `Dr ${inventName(draws)}`),
  }));
  const groups = panels.flatMap((panel) => panel.groups);

  const meetings = panels.flatMap((panel) =>
    panel.groups.flatMap((group): Meeting[] => [
      ...panel.examiners.map((examiner) => ({ group, examiner, count: draws.one([2, 3, 3, 4]) })),
      { group, examiner: external, count: 1 },
    ]),
  );
  const availability: Availability[] = [
    ...groups.map((who) => ({ who, unavailable: [], mostADay: 3 })),
    ...panels.flatMap(({ examiners }) =>
      examiners.map((who) => ({ who, unavailable: absence(periods, draws), mostADay: 4 })),
    ),
    // The external examiner arrives on Wednesday.
    {
      who: external,
      unavailable: periods.slice(0, 2 * STARTS.length).map(({ name }) => name),
      mostADay: null,
    },
  ];
  const appointments = panels.map(({ groups: [group] }, at): Appointment => ({
    group,
    examiner: external,
    period: periods[2 * STARTS.length + at].name,
    isPinned: true,
  }));
  const candidates = panels
    .flatMap(({ language, groups }) =>
      groups.flatMap((group) => Array.from({ length: STUDENTS_A_GROUP }, () => ({ language, group }))),
    )
    .map(({ language, group }, at) => ({
      group,
      student: makeStudent({ id: `L${2701 + at}`, name: inventName(draws), programme: `BA ${language}` }),
    }));

  return {
    ...emptySeason({
      uid: 'sample-orals',
      title: 'Sample orals',
      institution: 'School of Languages (invented)',
      timeZone: 'Europe/London',
    }),
    students: candidates.map(({ student }) => student),
    members: candidates.map(({ group, student }) => ({ group, student: student.id })),
    meetings,
    meetingPeriods: periods,
    availability,
    appointments,
  };
}

/** One whole day, or every afternoon, or nothing. */
function absence(periods: readonly Period[], draws: Draws): string[] {
  const { date } = draws.one(periods);
  const isAway = draws.one<(period: Period) => boolean>([
    (period) => period.date === date,
    ({ start }) => start >= '12:00',
    () => false,
  ]);
  return periods.filter(isAway).map(({ name }) => name);
}
