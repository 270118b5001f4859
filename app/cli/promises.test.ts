// What scripts and calendars rely on. Add to these lists, and to a table only at its end; change nothing in them.
import { Command } from 'commander';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROLE_LABELS, SOURCES, TABLES } from '../../core/import/layout.ts';
import { inFolder } from '../testing/command-line.ts';
import { addBenchCommand } from './bench.ts';
import { EXIT_STATUS } from './exit-status.ts';
import { addMeetingsCommand } from './meetings.ts';
import { addReadCommand } from './read.ts';
import { addScheduleCommand } from './schedule.ts';

const words = (text: string) => text.trim().split(/\s+/);
const IMPORT = `--dates=day-first|month-first --encoding= --repeats=add|once --include= --exclude= --accept= --skip=
  --table= --columns= --header-row= --exam-from= --student-from= --heading-row= --fill-down= --lists=
  --ignore-zeros --withdraw`;
const METHODS = 'welsh-powell|dsatur|rlf|dsatur-interchange|exact|eviction|edge-weights|tabu';

test.each([
  ['read', addReadCommand, IMPORT],
  [
    'schedule',
    addScheduleCommand,
    `--out= --repair --wishes-first --note= --time-zone= --seconds= --threads= --seed= ${IMPORT}`,
  ],
  [
    'meetings',
    addMeetingsCommand,
    `--out= --aim=even-days|fewest-days|fewest-periods --seconds= --seed= --publish --note= --time-zone= ${IMPORT}`,
  ],
  [
    'bench',
    addBenchCommand,
    `--out= --seconds= --threads= --seed= --iterations= --periods= --fewest --method=${METHODS}`,
  ],
])('the options of %s', (verb, add, expected) => {
  const program = new Command();
  add(program);
  const [command] = program.commands;
  const flags = command.options.map(
    ({ long, required, argChoices = [] }) => `${long}${required ? '=' : ''}${argChoices.join('|')}`,
  );
  expect([command.name(), ...flags.sort()]).toEqual([verb, ...words(expected).sort()]);
});

test('the words that the import options take, and the exit statuses', () => {
  const has = (text: string) => expect.arrayContaining(words(text));
  expect(TABLES).toEqual(
    has(`enrolments students exams rooms periods rules invigilators wishes meetings meeting-periods
      availability fixed members settings none`),
  );
  expect(SOURCES).toEqual(has('cells column-headings heading-rows sheet-name file-name'));
  expect(Object.keys(ROLE_LABELS)).toEqual(
    has(`ignore student exam exam-suffix tick status withdrawn name programme extra-time rest room-kind
      alone title minutes hours department room seats building rows columns blocked period date start
      end rule strength on count days examiner note invigilator unavailable most-duties most-a-day
      group counts who rating ratings setting value`),
  );
  expect(EXIT_STATUS).toEqual({ done: 0, incomplete: 1, badInput: 2, failed: 3 });
});

const PERIODS = 'Period,Date,Start,Minutes\nP1,2027-06-07,09:00,180\n';

/** Each file, with a table's header or a calendar's UIDs. */
function outline({ path, text }: ReturnType<typeof inFolder>) {
  const uids = (name: string) =>
    text(name)
      .replaceAll('\r\n ', '')
      .match(/(?<=^UID:).*/gm)!
      .join(' ');
  return Object.fromEntries(
    readdirSync(path('out'), { recursive: true, encoding: 'utf8' })
      .map((name) => name.replaceAll('\\', '/'))
      .filter((name) => name.includes('.'))
      .map((name) => [
        name,
        name.endsWith('.csv')
          ? text(`out/${name}`).split('\n')[0]
          : name.endsWith('.ics')
            ? uids(`out/${name}`)
            : '',
      ]),
  );
}

test('the files of schedule', () => {
  const files = {
    'Enrolments.csv': 'Student ID,Exam code\nS1,MAT/1\n',
    'Periods.csv': PERIODS,
    'Rooms.csv': 'Room,Seats\nHall,10\n',
    'Invigilators.csv': 'Invigilator\nIto\n',
  };
  const folder = inFolder({ ...files, 'late.csv': 'Student ID,Exam code\nS2,MAT/1\n' });
  folder.schedule(...Object.keys(files), '--out=first');
  folder.schedule('first/season.sittings', 'late.csv', '--repair');
  expect(outline(folder)).toMatchInlineSnapshot(`
    {
      "calendars/S1.ics": "96ceeb972ec6bd5f64165ebcb9c6b224/students/S1/MAT%2F1@sittings",
      "calendars/S2.ics": "96ceeb972ec6bd5f64165ebcb9c6b224/students/S2/MAT%2F1@sittings",
      "change-notice.csv": "Exam code,Title,Change,Was date,Was start,Was end,Was room,Now date,Now start,Now end,Now room",
      "invigilator-roster.csv": "Date,Start,End,Room,Building,Exams,Candidates,Invigilators,Needed,Short by",
      "season.sittings": "",
      "seats.csv": "Student ID,Exam code,Date,Start,End,Room,Seat",
      "students-to-tell.csv": "Student ID,Name,Programme,Exam code,Title,Change,Was date,Was start,Was end,Was room,Was seat,Now date,Now start,Now end,Now room,Now seat",
      "timetable.csv": "Exam code,Title,Department,Period,Date,Start,End,Minutes,Candidates,Rooms",
      "timetable.xlsx": "",
    }
  `);
});

test('the files of meetings', () => {
  const folder = inFolder({ 'Meetings.csv': 'Group,Examiner,Count\nG1,Ash,1\n', 'Periods.csv': PERIODS });
  folder.meetings('Meetings.csv', 'Periods.csv', '--publish');
  expect(outline(folder)).toMatchInlineSnapshot(`
    {
      "examiner-calendars/Ash.ics": "6c9ba3029f2419e1a8c4795e627fabcf/examiners/Ash/%5B%22G1%22%2C%22Ash%22%2C1%5D@sittings",
      "group-calendars/G1.ics": "6c9ba3029f2419e1a8c4795e627fabcf/groups/G1/%5B%22G1%22%2C%22Ash%22%2C1%5D@sittings",
      "meetings.csv": "Group,Examiner,Period,Date,Start,End",
      "meetings.sittings": "",
      "meetings.xlsx": "",
    }
  `);
});
