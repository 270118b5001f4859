// Files that disagree with themselves, or with the season, about who a student is or what they sit.
import { expect, test } from 'vitest';
import { applyEdit } from '../season/edits.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { enrolmentsOf, obstaclesOf, planOf, textFile } from './test-files.ts';

const HEADER = 'Student ID,Exam code,Status';
const season = smallSeason({ sits: { '010001': 'MAR101 BIO205', '010002': 'MAR101' } });

test('IDs that lost their zeros are joined on request, under the whole ID', () => {
  const file = textFile('Student ID,Exam code\n10001,MAR101\n10001,HIS310\n010001,BIO205\n10002,MAR101');
  const apart = planOf(file);
  expect(apart.tables.students).toHaveLength(3);
  const joined = planOf(file, apart.warnings[0].remedy!.choices);
  expect(enrolmentsOf(joined)).toEqual(['010001 BIO205', '010001 HIS310', '010001 MAR101', '10002 MAR101']);
  expect(joined.warnings).toEqual([]);
});

test('a later file that lost the zeros of the season’s IDs is noticed', () => {
  const file = textFile('Student ID,Exam code\n10002,BIO205');
  const [{ message, remedy }] = planOf(file, {}, season).warnings;
  expect(message).toContain('010002 / 10002');
  expect(enrolmentsOf(planOf(file, remedy!.choices, season))).toEqual(['010002 BIO205']);
});

test('a student who has withdrawn since is pointed out, and leaves on request', () => {
  const rows = ['010001,MAR101,Withdrawn', '010002,MAR101,Withdrawn', '010002,MAR101,Registered'];
  const file = textFile([HEADER, ...rows].join('\n'));
  const [{ message, remedy }] = planOf(file, {}, season).warnings;
  expect(message).toMatch(/1 enrolment .*: 010001 in MAR101\. It stays unless you withdraw it\.$/);
  const { tables } = planOf(file, remedy!.choices, season);
  expect(applyEdit(season, { type: 'import', mode: 'add', tables }).enrolments).toEqual([
    { student: '010001', exam: 'BIO205' },
    { student: '010002', exam: 'MAR101' },
  ]);
});

test('a file of nothing but withdrawals is asked about', () => {
  const file = textFile(`${HEADER}\n010001,MAR101,Withdrawn`);
  const [{ answers }] = planOf(file, {}, season).questions;
  const plan = planOf(file, answers[0].choices, season);
  expect([obstaclesOf(plan), plan.tables.withdrawals]).toEqual([[], [{ student: '010001', exam: 'MAR101' }]]);
});

test('a surname that comes first is followed by a comma, and the end of a report is no warning', () => {
  const plan = planOf(
    textFile(
      'Student ID,Surname,Forename,Exam code\n10001,Lee,Ann,MAR101\n10002,Roy,,MAR101\n*** End of report ***',
    ),
  );
  expect([plan.tables.students.map(({ name }) => name), plan.warnings]).toEqual([['Lee, Ann', 'Roy'], []]);
});
