// The roster, and each invigilator's own page of it. A duty lasts until the room's last candidate ends.
import { dutiesByInvigilator, type Post } from '../invigilation/views.ts';
import { counted } from '../season/wording.ts';
import type { Document, Scope } from './document.ts';
import { DATE, PRINTED_DATE, TIMES, WIDTH } from './fields.ts';
import { bold, joined, lines, userText } from './html.ts';
import { type Field, listing } from './listing.ts';
import { NO_SEATS } from './notes.ts';
import { CANDIDATES } from './papers.ts';
import { codesInWords, roomSessions } from './room-sessions.ts';
import { fullDate } from './when.ts';

const UNTIL_THE_END = 'Times run until the last candidate ends';

const POST: Field<Post>[] = [
  ...TIMES,
  { header: 'Room', width: WIDTH.room, value: ({ room }) => room.name },
  { header: 'Building', value: ({ room }) => room.building },
  {
    header: 'Exams',
    width: 0,
    value: ({ exams }) => exams.map(({ code }) => code).join('; '),
    show: codesInWords,
  },
  CANDIDATES,
];

const staffOf = ({ duties }: Post): string[] => duties.map(({ invigilator }) => invigilator);

export function roster(scope: Scope): Document {
  const rows = roomSessions(scope);
  const short = rows.reduce((sum, { shortfall }) => sum + shortfall, 0);
  const lead = joined([short > 0 && bold(`${counted(short, 'place')} unfilled`), UNTIL_THE_END]);
  return listing<Post>({
    groups: [{ rows, words: () => ({ lead }) }],
    bandOf: ({ period }) => [fullDate(period.date)],
    fields: [
      DATE,
      ...POST,
      {
        header: 'Invigilators',
        width: 50,
        value: (post) => staffOf(post).join('; '),
        show: (post) =>
          lines([
            ...staffOf(post).map(userText),
            post.shortfall > 0 && bold(`${post.shortfall} more needed`),
          ]),
      },
      { header: 'Needed', type: 'number', value: ({ needed }) => needed },
      { header: 'Short by', type: 'number', value: ({ shortfall }) => shortfall },
    ],
    whenEmpty: NO_SEATS,
  });
}

/** The filter chooses invigilators. It never hides one of their duties, which they might then miss. */
export function invigilatorDuties(scope: Scope): Document {
  const chosen = new Set(roomSessions(scope).flatMap(staffOf));
  const staff = [...dutiesByInvigilator(scope.season).values()].filter(({ invigilator }) =>
    chosen.has(invigilator.name),
  );
  const others = (row: Post & { name: string }): string[] => staffOf(row).filter((name) => name !== row.name);
  return listing({
    groups: staff.map(({ invigilator: { name, department }, duties }) => ({
      person: name,
      rows: duties.map(({ post }) => ({ ...post, name })),
      words: () => ({
        heading: userText(name),
        lead: joined(['Invigilation duties', userText(department)]),
        note: `You are on duty in ${counted(duties.length, 'period')}. ${UNTIL_THE_END}.`,
      }),
    })),
    fields: [
      { header: 'Invigilator', value: ({ name }) => name },
      PRINTED_DATE,
      ...POST,
      {
        header: 'With',
        width: 36,
        value: (row) => others(row).join('; '),
        show: (row) => lines(others(row).map(userText)),
      },
    ],
    whenEmpty: 'No invigilator has a duty yet. Make the roster in Exam day.',
  });
}
