import { expect, test } from 'vitest';
import { meetingsTemplate, seasonWorkbook } from '../export/season-workbook.ts';
import { changesOf } from '../import/changes.ts';
import { describeNotice } from '../import/describe.ts';
import { obstaclesOf, planOf, textFile } from '../import/test-files.ts';
import type { Edit } from './edit-schema.ts';
import { applyEdit } from './edits.ts';
import type { ImportMode } from './import-tables.ts';
import { emptySeason, type Season } from './model.ts';
import { smallSeason } from './small-season.fixture.ts';

const pin = { group: '7A', examiner: 'Lee, Ann', period: 'P1', isPinned: true };
const orals = {
  meetings: [
    { group: '7A', examiner: 'Lee, Ann', count: 2 },
    { group: '007', examiner: 'Lee, Ann', count: 1 },
    { group: '007', examiner: 'Kim', count: 0 },
  ],
  meetingPeriods: ['P1', 'P2', 'Mon; late'].map((name, at) => ({
    name,
    date: '2027-05-10',
    start: `1${at}:00`,
    minutes: 30,
  })),
  availability: [{ who: 'Kim', unavailable: ['P2', 'Mon; late'], mostADay: 2 }],
  appointments: [pin],
};
const written = smallSeason({ sits: { ann: 'A B' }, exams: { A: { department: 'Law' } } });
const blank = emptySeason(written.settings);
const both: Season = {
  ...written,
  ...orals,
  members: [{ group: '7A', student: 'ann' }],
  wishes: [
    { department: 'Law', exam: '', period: 'Mon1', rating: 9 },
    { department: 'Gone', exam: '', period: 'Mon1', rating: 1 },
    { department: '', exam: 'B', period: 'Tue1', rating: 0 },
  ],
};
const importOf = (text: string, season: Season, mode: ImportMode): Edit => ({
  type: 'import',
  mode,
  tables: planOf(textFile(text), {}, season).tables,
});
const titles = (season: Season, edit: Edit) =>
  changesOf(season, edit).lists.map(({ subject, count, caption }) => `${subject} ${count} ${caption}`);

test.each<[string, Season]>([
  ['both kinds', both],
  ['only orals', { ...blank, ...orals }],
  [
    'meetings, and periods only for written exams',
    { ...blank, meetings: orals.meetings, periods: written.periods },
  ],
])('a season with %s comes back from its workbook', (_, season) => {
  const file = { name: 'season.xlsx', bytes: seasonWorkbook(season) };
  expect(obstaclesOf(planOf(file))).toEqual([]);
  expect(applyEdit(blank, { type: 'import', mode: 'add', tables: planOf(file).tables })).toEqual(season);
  expect(
    applyEdit(season, { type: 'import', mode: 'replace', tables: planOf(file, {}, season).tables }),
  ).toBe(season);
});

test('the meetings template’s sheets are recognised', () => {
  const { account, questions } = planOf({ name: 'template.xlsx', bytes: meetingsTemplate() });
  expect(account.map(({ layout }) => layout.table).join()).toBe(
    'meetings,meeting-periods,availability,fixed,members,none',
  );
  expect(questions).toEqual([]);
});

test('Replace says what goes with the meetings, and spares typed ones under their new names', () => {
  const edits: Edit[] = [
    { type: 'meetings', rows: [{ group: '7C', examiner: 'Kim', count: 1 }] },
    { type: 'renameParty', name: '7C', to: '8C' },
  ];
  const season = edits.reduce(applyEdit, both);
  const text = 'Group,Examiner,Count\n007,Kim,4';
  expect(titles(season, importOf(text, season, 'add'))).toEqual(['Meetings 1 changed']);
  expect(titles(season, importOf(text, season, 'replace'))).toEqual([
    'Meetings 2 removed',
    'Meetings 1 changed',
    'Members 1 removed',
    'Fixed meetings 1 removed',
    'Orals timetable 1 removed',
    'Meetings 1 kept as typed',
  ]);
});

test('a fixed meeting displaces an unpinned one, but a pinned one only by Replace', () => {
  const text = 'Group,Examiner,Period\n007,"Lee, Ann",P1';
  const fixed = [{ ...pin, group: '007' }];
  const unpinned = { ...both, appointments: [{ ...pin, isPinned: false }] };
  expect(applyEdit(unpinned, importOf(text, unpinned, 'add')).appointments).toEqual(fixed);
  expect(applyEdit(both, importOf(text, both, 'replace')).appointments).toEqual(fixed);
  expect(changesOf(both, importOf(text, both, 'add')).refusal).toContain('two meetings in period P1');
  expect(planOf(textFile(text), {}, both).warnings.map(describeNotice)).toEqual([
    expect.stringMatching(/^list.csv, row 2: .*two meetings in period P1/),
  ]);
});
