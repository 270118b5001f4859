import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indexBy } from '../collections.ts';
import { obstaclesOf, planOf } from '../import/test-files.ts';
import { makeRule, RULE_KINDS, RULE_LISTS, STRENGTHS, type RuleKind, type RuleText } from '../rules/rule.ts';
import { RULE_SHAPES, ruleMeaning, usesList } from '../rules/shapes.ts';
import { applyEdit } from '../season/edits.ts';
import { emptySeason, type Season } from '../season/model.ts';
import { rulesTable } from './season-workbook-rules.ts';
import { seasonWorkbook } from './season-workbook.ts';

const blank = emptySeason({ uid: 'u', timeZone: 'UTC' });

// Some are others joined, or hold quotation marks. The last department and programme have no members.
const NAMES = {
  exams: ['MA1', 'MA2', 'MA1;MA2', 'MA2, MA1', '"MA1"', '1E5', 'a,b,c,d,e,f,7;'],
  departments: ['Art', 'art', 'Art; Design', 'Design', 'Total', 'Closed, for good'],
  students: ['007', '7', '007;7', '2K26/A1/10', 'S 1'],
  programmes: ['BA Law', 'BA Law, French', 'French', 'Withdrawn; 2020'],
  rooms: ['Hall', 'Hall, East', 'East', 'The "Old" Gym'],
  periods: ['Mon 1 Feb, am', '2', '1,2', '1'],
};

const data: Season = {
  ...blank,
  exams: NAMES.exams.map((code, at) => ({
    code,
    title: '',
    minutes: 60,
    department: NAMES.departments[at % 5],
  })),
  students: NAMES.students.map((id, at) => ({
    id,
    name: '',
    programme: NAMES.programmes[at % 3],
    extraTimePercent: 0,
    roomKind: '',
  })),
  enrolments: NAMES.students.map((student) => ({ student, exam: 'MA1' })),
  rooms: NAMES.rooms.map((name) => ({ name, seats: 10, kind: '' })),
  periods: NAMES.periods.map((name, at) => ({
    name,
    date: `2027-02-0${at + 1}`,
    start: '09:00',
    minutes: 60,
  })),
};

function anyRule(kind: RuleKind): fc.Arbitrary<RuleText> {
  const { fewest, numbers = {}, isFact } = RULE_SHAPES[kind];
  const lists = RULE_LISTS.filter((list) => usesList(kind, list)).map((list) => {
    const minLength = fewest[list as keyof typeof fewest] ?? 0;
    const maxLength = kind === 'fixed date' && list === 'periods' ? 1 : 4;
    return [list, fc.shuffledSubarray(NAMES[list], { minLength, maxLength })];
  });
  const amounts = Object.entries(numbers).map(([field, { least, most }]) => [
    field,
    fc.integer({ min: least, max: most }),
  ]);
  return fc
    .record({
      strength: isFact ? fc.constant('must') : fc.constantFrom(...STRENGTHS),
      isOn: fc.boolean(),
      note: fc.constantFrom('', 'Note', '=1+1', '007', 'Senate; 3 May, "final"', 'Two\nlines', '数学 <b>'),
      examiner:
        kind === 'examiner unavailable' ? fc.constantFrom('Examiner', 'Chair, Law; Arts') : fc.constant(''),
      ...Object.fromEntries([...lists, ...amounts]),
    })
    .map((parts) => makeRule(kind, parts as Partial<RuleText>));
}

function withRules(season: Season, rules: RuleText[]): Season {
  return {
    ...season,
    rules: [...indexBy(rules, ruleMeaning).values()].map((rule, at) => ({ ...rule, id: at + 1 })),
  };
}

function expectRoundTrip(season: Season) {
  const plan = planOf({ name: 'season.xlsx', bytes: seasonWorkbook(season) });
  expect(obstaclesOf(plan)).toEqual([]);
  expect(applyEdit(blank, { type: 'import', mode: 'add', tables: plan.tables }).rules).toEqual(season.rules);
}

test('every field of every kind of rule comes back from the workbook', () => {
  const oneOfEach = fc.tuple(...RULE_KINDS.map(anyRule));
  const rules = oneOfEach.chain((all) =>
    fc.oneof(fc.constant(all), fc.shuffledSubarray(all, { maxLength: 3 })),
  );
  fc.assert(
    fc.property(rules, (some) => expectRoundTrip(withRules(data, some))),
    { seed: 1, numRuns: 30 },
  );
});

test('a list too long for one of Excel’s cells runs on in further columns', () => {
  const students = Array.from({ length: 1200 }, (_, at) => ({
    ...data.students[0],
    id: String(at).padStart(28, 'S'),
  }));
  const rule = makeRule('students unavailable', { students: students.map(({ id }) => id), periods: ['1'] });
  const season = withRules({ ...data, students, enrolments: [] }, [rule]);
  expect(Math.max(...rulesTable(season).rows[0].map((cell) => String(cell).length))).toBeLessThan(32_768);
  expectRoundTrip(season);
});

test('names are put in quotation marks only where they would be misread', () => {
  const lists = [
    ['MA2', '1E5'],
    ['MA1;MA2', '1E5'],
    ['MA1', 'MA2'],
  ];
  const season = withRules(
    data,
    lists.map((exams) => makeRule('in order', { exams })),
  );
  expect(rulesTable(season).rows.map((row) => row[1])).toEqual(['MA2;1E5', 'MA1;MA2;1E5', '"MA1";"MA2"']);
});
