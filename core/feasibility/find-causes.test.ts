import { expect, test } from 'vitest';
import { checkTimetable, unplacedExams } from '../check/check-timetable.ts';
import { scheduled } from '../check/scheduled.fixture.ts';
import { compileSeason } from '../schedule/compile.ts';
import { applyEdit } from '../season/edits.ts';
import { PERIODS, type Sketch, smallSeason } from '../season/small-season.fixture.ts';
import { acceptance, clashesToAccept } from './accepted-clashes.ts';
import { explain } from './explain.ts';
import { findCauses } from './find-causes.ts';
import { limitOfProof, unplacedOf, verdictOn } from './unplaced.ts';

const diagnose = (sketch: Sketch, iterations = 1e5) =>
  findCauses(compileSeason(smallSeason(sketch)), { iterations }, () => 0);
const messages = (sketch: Sketch) => diagnose(sketch).causes.map((cause) => explain(cause).message);

const only = (exams: string, ...periods: string[]) => ({
  kind: 'only in periods' as const,
  exams: [...exams],
  periods,
});
const sameTime = (exams: string) => ({ kind: 'same time' as const, exams: [...exams] });
const inOrder = (exams: string) => ({ kind: 'in order' as const, exams: [...exams] });
const oneEach = (exams: string) => Object.fromEntries([...exams].map((exam, index) => [`s${index}`, exam]));
const RING = {
  sits: { a: 'A B', b: 'B C', c: 'C D', d: 'D E', e: 'E A', f: 'E F' },
  rules: [only('ABCDE', 'Mon1', 'Thu1')],
};

test.each<[string, Sketch]>([
  [
    'A, B, C, D and E all share students, and there are 4 periods. They are among 6 that each need a period of their own.',
    { sits: { ann: 'A B C D E F' } },
  ],
  [
    'A and B share students, and there is 1 period open to them (Tue1).',
    { sits: { ann: 'A B C' }, exams: { A: { minutes: 180 }, B: { minutes: 150 } } },
  ],
  [
    'A, B, C, D and E do not fit the 2 periods open to them: every arrangement has a clash or a broken rule.',
    RING,
  ],
  [
    'A, B and C do not fit the 2 periods open to them: every arrangement has a clash or a broken rule or too few seats.',
    { sits: oneEach('AABBCC'), rooms: { Hall: 3 }, rules: [only('ABC', 'Mon1', 'Thu1')] },
  ],
  [
    '2 exams of 3 h or more need 4 seats in Hall, and the 1 period long enough for them has 3.',
    { sits: oneEach('AABBC'), rooms: { Hall: 3 }, exams: { A: { minutes: 180 }, B: { minutes: 180 } } },
  ],
  [
    'A and B have no room: every room has a kind, and a room with a kind is reserved for students who need that kind and exams that name it.',
    {
      sits: oneEach('ABC'),
      rooms: { Great: [9, 'Hall'] },
      rules: [{ kind: 'only in rooms', exams: ['C'], rooms: ['Great'] }],
    },
  ],
  [
    'A and B have no period of at least 3 h that keeps the rule "A and B are sat only in Mon1".',
    { sits: oneEach('AB'), exams: { A: { minutes: 180 }, B: { minutes: 180 } }, rules: [only('AB', 'Mon1')] },
  ],
  [
    'A, B, C, D and E all share students or are kept apart by a rule, and there are 4 periods.',
    // Two courses of two and three papers, of which each student sits one pair.
    {
      sits: { a: 'A C', b: 'A D', c: 'A E', d: 'B C', e: 'B D', f: 'B E' },
      rules: [{ kind: 'different times', exams: [...'AB'] }, inOrder('CDE')],
    },
  ],
  [
    'A and B have 1 student needing a room of the kind "quiet", and no room has that kind.',
    { sits: { ann: 'A B' }, students: { ann: { roomKind: 'quiet' } }, rooms: { Hall: 3 } },
  ],
  [
    'A needs 2 seats, but there is 1 open in the best period in Box and Hall.',
    {
      sits: oneEach('AA'),
      rooms: { Box: 1, Hall: 3 },
      rules: [only('A', 'Mon1'), { kind: 'room closed', rooms: ['Hall'], periods: ['Mon1'] }],
    },
  ],
  [
    'A and B must start at the same time, and need 4 seats, but there are 3 in Hall.',
    { sits: oneEach('AABB'), rooms: { Hall: 3 }, rules: [sameTime('AB')] },
  ],
  [
    'A, B and C must start at the same time, but 2 students sit both A and C (ann and bob).',
    { sits: { ann: 'A C', bob: 'A C', cy: 'B' }, rules: [sameTime('AB'), sameTime('BC')] },
  ],
  [
    'A and B must start at the same time, but the rule "in order" keeps B and A apart.',
    { sits: oneEach('AB'), rules: [sameTime('AB'), inOrder('BA')] },
  ],
  [
    'A and B must start at the same time, but the rule "room to themselves" keeps A and B apart.',
    {
      sits: oneEach('AB'),
      rooms: { Hall: 9 },
      rules: [sameTime('AB'), { kind: 'room to themselves', exams: ['A'] }],
    },
  ],
  [
    'A and B must start at the same time, but their lengths, rules and rooms leave no period that suits them all.',
    { sits: oneEach('AB'), exams: { A: { minutes: 180 } }, rules: [sameTime('AB'), only('B', 'Mon1')] },
  ],
  [
    'The "in order" rules go round in a circle: A (with D) before B before C before A.',
    { sits: oneEach('ABCD'), rules: [inOrder('ABC'), inOrder('CD'), sameTime('AD')] },
  ],
  [
    'The order B before C before D has 3 steps, and the periods open to them run out before the last.',
    { sits: oneEach('ABCD'), exams: { B: { minutes: 180 } }, rules: [inOrder('ABCD')] },
  ],
  [
    'A and B may use only Mon1 and Mon2, and a student would still be writing one when another starts.',
    {
      sits: { ann: 'A B' },
      students: { ann: { extraTimePercent: 50 } },
      rules: [only('AB', 'Mon1', 'Mon2')],
    },
  ],
  [
    'A has no period of at least 2 h that keeps the rules "A is fixed from outside, in Thu1" and "s0 cannot sit exams in Thu1".',
    {
      sits: oneEach('A'),
      rules: [
        { kind: 'not in periods', periods: ['Mon1'] },
        { kind: 'fixed date', exams: ['A'], periods: ['Thu1'] },
        { kind: 'students unavailable', students: ['s0'], periods: ['Thu1'] },
      ],
    },
  ],
  [
    'B has no period of at least 3 h that keeps the rule "Tue1 is kept for A".',
    {
      sits: oneEach('AB'),
      exams: { B: { minutes: 180 } },
      rules: [{ kind: 'periods to themselves', exams: ['A'], periods: ['Tue1'] }],
    },
  ],
  [
    'A must have its 3 candidates in one room, but the largest that it can use has 2 seats.',
    { sits: oneEach('AAA'), rooms: { Hall: 2, Gym: 2 }, rules: [{ kind: 'in one room' }] },
  ],
  [
    'No two of the periods open to A and B keep the rules "A and B are sat on the same day" and "A and B are at least 2 days apart".',
    {
      sits: oneEach('AB'),
      rules: [
        { kind: 'same day', exams: [...'AB'] },
        { kind: 'days apart', exams: [...'AB'], days: 2 },
      ],
    },
  ],
  [
    'ann has 4 exams, but under the rule "No student has more than 1 exam in 24 hours" the season has room for only 3.',
    { sits: { ann: 'A B C D', bob: 'A B C' }, rules: [{ kind: 'exams in hours', count: 1, hours: 24 }] },
  ],
  [
    'A, B and C all share students, but under the rules "No student has two exams in a day" and "No student has exams on consecutive days" the season has room for only 2.',
    {
      sits: { a: 'A B', b: 'B C', c: 'A C' },
      rules: [{ kind: 'not same day' }, { kind: 'not consecutive days' }],
    },
  ],
  [
    'A, B, C, D and E count as 5 under the limit, but the rule "At most 1 exam starts in a period" allows 4 in the 4 periods open to them.',
    { sits: oneEach('ABCDE'), rules: [{ kind: 'exams per period', count: 1 }] },
  ],
  [
    'A has 3 candidates, but the rule "At most 2 candidates start in a period" allows 2 in any period.',
    { sits: oneEach('AAAB'), rules: [{ kind: 'candidates per period', count: 2 }] },
  ],
  [
    'A, B and C do not fit the 4 periods open to them: every arrangement has a clash or a broken rule.',
    { sits: oneEach('ABC'), rules: [{ kind: 'days apart', exams: [...'ABC'], days: 2 }] },
  ],
])('%s', (message, sketch) => expect(messages(sketch)).toEqual([message]));

test('every independent cause is listed, with its evidence and its cure', () => {
  const { causes } = diagnose({
    sits: { ann: 'A B', bob: 'C D', cy: 'E F', di: 'G H' },
    exams: { A: { minutes: 200 } },
    rules: [sameTime('AB'), sameTime('CD'), inOrder('EF'), inOrder('FE'), only('GH', 'Thu1')],
  });
  expect(causes.map(({ kind, exams, students, rules }) => [kind, exams.join(''), students, rules])).toEqual([
    ['too long', 'A', [], []],
    ['together with shared students', 'AB', ['ann'], [1]],
    ['together with shared students', 'CD', ['bob'], [2]],
    ['order cycle', 'EF', [], [3, 4]],
    ['clique', 'GH', [], [5]],
  ]);
  expect(explain(causes[4]).cure).toBe(
    'Open another period to them, or make other arrangements where 1 student sits both G and H.',
  );
});

test('a rule that takes every room away is named', () => {
  const { causes } = diagnose({
    sits: oneEach('A'),
    rooms: { Hall: 2 },
    rules: [{ kind: 'not in rooms', rooms: ['Hall'] }],
  });
  expect(causes).toMatchObject([{ kind: 'too large', rules: [1] }]);
});

test.each([{ strength: 'strong' as const }, { isOn: false }])('a rule with %o proves nothing', (parts) => {
  const rules = [sameTime('AB'), only('AB', 'Mon1'), { kind: 'same day' as const, exams: [...'ABC'] }];
  expect(messages({ sits: { ann: 'A B C' }, rules: rules.map((rule) => ({ ...rule, ...parts })) })).toEqual(
    [],
  );
});

test('a delay that an accepted clash need not bring proves nothing', () => {
  const rules: Sketch['rules'] = [
    { kind: 'accepted clash', exams: [...'AB'], students: ['ann'], minutes: 30 },
    { kind: 'students unavailable', students: ['ann'], periods: ['Mon2'] },
    only('B', 'Mon1'),
  ];
  expect(messages({ sits: { ann: 'A B' }, rules })).toEqual([]);
});

test.each<[string, Sketch]>([
  ['together with shared students', { sits: { ann: 'A B C', bob: 'A B' }, rules: [sameTime('ABC')] }],
  ['clique', { sits: { ann: 'A B', bob: 'A B' }, rules: [only('AB', 'Thu1')] }],
  [
    'overrun',
    {
      sits: { ann: 'A B' },
      students: { ann: { extraTimePercent: 50 } },
      rules: [only('B', 'Mon1'), only('A', 'Mon2')],
    },
  ],
])('accepting the clash cures "%s", and the search then places everything', async (kind, sketch) => {
  const [cause] = diagnose(sketch).causes;
  expect(cause.kind).toBe(kind);
  const before = smallSeason(sketch);
  const after = applyEdit(before, acceptance(before, clashesToAccept(cause)));
  expect(findCauses(compileSeason(after), { iterations: 1e5 }, () => 0).causes).toEqual([]);
  const { season } = await scheduled(after);
  expect([...checkTimetable(season), ...unplacedExams(season)]).toEqual([]);
});

test('running out of time proves nothing, and says so', () => {
  expect(diagnose(RING, 1)).toMatchObject({ causes: [], finished: false });
  expect(diagnose({ sits: RING.sits })).toMatchObject({ causes: [], finished: true });
});

test('an exam that is left out is tied to a proved cause, or was only not found in time', () => {
  const { model, causes } = diagnose({ sits: { ann: 'A', bob: 'B C' }, exams: { A: { minutes: 200 } } });
  expect(unplacedOf(model, { periods: [-1, 0, -1], bookings: [], unplaced: 2, cost: 0 }, causes)).toEqual([
    { exam: 'A', outcome: 'proved impossible', cause: 0 },
    { exam: 'C', outcome: 'not found in time', openPeriods: 4, clashing: 1 },
  ]);
});

test('exams that are too long for one reason are one cause, which names the default length', () => {
  const { causes } = diagnose({
    sits: oneEach('ABCDEFGHIJK'),
    exams: { J: { minutes: 120 }, K: { minutes: 120 } },
    periods: [{ ...PERIODS[0], minutes: 90 }],
  });
  expect(causes.map((cause) => explain(cause).message)).toEqual([
    'These 9 exams last the default length of 2 h, and the longest period lasts 1 h 30 min.',
    'J and K last 2 h, and the longest period lasts 1 h 30 min.',
  ]);
  expect(explain(causes[0]).cure).toContain('Lower the default exam length in Settings');
  expect([verdictOn('B', causes[0]), limitOfProof(causes[0], 9)]).toEqual(['Proved impossible.', '']);
  expect(verdictOn('Z', causes[0])).toBe('Left out with its same-time group.');
});

test('a season one seat short is proved to lose one exam, however many a search left out', () => {
  const [cause] = diagnose({ sits: oneEach('ABCDE'), rooms: { Box: 1 } }).causes;
  expect(verdictOn('A', cause)).toBe('Not all of these can be placed.');
  expect([limitOfProof(cause, 1), limitOfProof(cause, 3)]).toEqual([
    '',
    '3 exams were left out for this reason. At least 1 must be, and a longer search may place some of the others.',
  ]);
});
