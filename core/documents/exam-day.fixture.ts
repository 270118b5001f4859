// A season that gives every document something to show, small enough to check on paper.
import type { Season } from '../season/model.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { publish } from '../versions/publication.ts';

/** A page's text, as it would be read out. */
export function words(page: string): string {
  return page
    .split('<body>')[1]
    .replace(/<[^>]+>/g, ' ')
    .replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)))
    .replace(/\s+/g, ' ');
}

/**
 * Version 1 is published, and C has since moved from Thursday to Tuesday. s1 has extra time and rests,
 * s2 has an accepted clash, and s3 sits alone. The pair s3 and s4 has an oral on Friday. Every
 * text of the user's begins with `prefix`.
 */
export function examDaySeason(prefix = ''): Season {
  const [s1, s2, s3, s4, A, B, C, hall, study] = 's1 s2 s3 s4 A B C Hall Study'
    .split(' ')
    .map((name) => prefix + name);
  const [arts, science] = [`${prefix}BA`, `${prefix}BSc`];
  const sketched = smallSeason({
    sits: { [s1]: `${A} ${C}`, [s2]: `${A} ${B}`, [s3]: A, [s4]: C },
    students: {
      [s1]: { name: `${prefix}Ann`, programme: arts, extraTimePercent: 25, restMinutes: 5 },
      [s2]: { name: `${prefix}Bob`, programme: arts },
      [s3]: { name: `${prefix}Cy`, programme: arts, isAlone: true, roomKind: `${prefix}quiet` },
      [s4]: { name: `${prefix}Di`, programme: science },
    },
    exams: {
      [A]: { title: `${prefix}Algebra`, department: `${prefix}Maths` },
      [B]: { title: `${prefix}Botany`, department: `${prefix}Biology` },
      [C]: { title: `${prefix}Cells`, department: `${prefix}Biology` },
    },
    rooms: {
      [hall]: { seats: 5, building: `${prefix}Main`, plan: { rows: 3, columns: 2, blocked: ['A2'] } },
      [study]: [1, `${prefix}quiet`],
    },
    rules: [{ kind: 'accepted clash', exams: [A, B], students: [s2], minutes: 30 }],
    placed: { [A]: 'Mon1', [B]: 'Mon1', [C]: 'Thu1' },
    seats: [
      `${s1} ${A} ${hall} 1`,
      `${s2} ${A} ${hall} 2`,
      `${s2} ${B} ${hall} 3`,
      `${s3} ${A} ${study} 1`,
      `${s1} ${C} ${hall} 1`,
      `${s4} ${C} ${hall} 2`,
    ],
  });
  const [name, group, examiner] = [`${prefix}Eve`, `${prefix}Pair`, `${prefix}Fay`];
  const published = publish(
    {
      ...sketched,
      settings: { ...sketched.settings, title: `${prefix}Winter`, institution: `${prefix}College` },
      invigilators: [
        { name, department: `${prefix}Maths`, unavailable: [], mostDuties: null, mostADay: null },
      ],
      duties: [{ invigilator: name, period: 'Mon1', room: hall, isPinned: false }],
      meetings: [{ group, examiner, count: 1 }],
      meetingPeriods: [{ name: 'Oral1', date: '2027-01-29', start: '14:00', minutes: 20 }],
      members: [s3, s4].map((student) => ({ group, student })),
      appointments: [{ group, examiner, period: 'Oral1', isPinned: false }],
    },
    new Date('2027-01-11T09:30Z'),
  );
  const placements = published.placements.map((row) => (row.exam === C ? { ...row, period: 'Tue1' } : row));
  return { ...published, placements };
}
