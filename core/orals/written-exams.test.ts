import { expect, test } from 'vitest';
import { solveHere } from '../../solver/solve.fixture.ts';
import { checkTimetable } from '../check/check-timetable.ts';
import { scheduled } from '../check/scheduled.fixture.ts';
import { checkSeason } from '../feasibility/check-season.ts';
import { explain } from '../feasibility/explain.ts';
import { makeRoster } from '../invigilation/roster/make-roster.ts';
import { rosterTask } from '../invigilation/roster/task.ts';
import { repair } from '../repair/repair.ts';
import { PERIODS, smallSeason } from '../season/small-season.fixture.ts';
import { steeringOf } from '../steer/steering.ts';
import { checkOrals } from './check.ts';
import { moveHints } from './move-hints.ts';
import { heldIn, plan, smallOrals } from './orals.fixture.ts';

const periods = [PERIODS[0], PERIODS[2]];
const onMonday = { sits: { ann: 'A', bo: 'A' }, periods, placed: { A: 'Mon1' } };
const slow = { ...onMonday, students: { ann: { extraTimePercent: 25 } } };
const oralIn = (period: string) => ({ meet: ['G X 1'], members: { G: 'ann' }, held: [`G X ${period}`] });

test("orals avoid the members' written exams, to their own ends", () => {
  const season = smallOrals({ meet: ['G X 4', 'bo Y 4'], members: { G: 'ann' } }, smallSeason(slow));
  const planned = plan(season);
  expect(heldIn(planned)).toEqual(['G X T1', 'G X T2', 'G X T3', 'bo Y M3', 'bo Y T1', 'bo Y T2', 'bo Y T3']);
  expect(planned.obstacles[0].sentence).toContain('taken by written exams');
  expect(moveHints(season, { group: 'G', examiner: 'X', period: null })[2].sentences).toEqual([
    'ann sits A from 09:00 to 11:30 on Mon 25 Jan.',
  ]);
});

test('both checkers name an overlap', () => {
  expect(checkTimetable(smallOrals(oralIn('M3'), smallSeason(onMonday)))).toEqual([]);
  const season = smallOrals(oralIn('M3'), smallSeason(slow));
  expect(checkTimetable(season).map(({ message }) => message)).toEqual([
    'ann would sit A during the oral of G with X on Mon 25 Jan at 11:00.',
  ]);
  expect(checkOrals(season)[0].message).toBe('G meets X on Mon 25 Jan at 11:00, when ann sits A.');
});

test.each([
  ['M3', 'Tue1'],
  ['T1', 'Mon1'],
])('with an oral in %s, the search and repair put the exam in %s', async (oral, period) => {
  const season = smallOrals(oralIn(oral), smallSeason(slow));
  expect((await scheduled(season)).season.placements).toEqual([{ exam: 'A', period }]);
  const { timetable } = await repair(season, ({ problem }) => solveHere(problem, { iterations: 200 }));
  expect(timetable.placements).toEqual([{ exam: 'A', period }]);
});

test("the board's hints name an oral as soon as it is held", () => {
  const before = smallSeason(onMonday);
  expect(steeringOf(before).hintsFor('A').hints[1].blocks).toEqual([]);
  expect(steeringOf(smallOrals(oralIn('T2'), before)).hintsFor('A').hints[1].blocks).toMatchObject([
    {
      sentence: 'A would overlap the oral of G with X on Tue 26 Jan at 10:00.',
      students: ['ann'],
      ruleId: null,
    },
  ]);
});

test('an exam that orals leave no period is explained by them', () => {
  const season = smallOrals({ meet: ['ann X 2'], held: ['ann X M1', 'ann X T1'] }, smallSeason(onMonday));
  const [{ diagnosis }] = checkSeason(season, { iterations: 100 }, () => 0);
  expect(explain(diagnosis!.causes[0]).message).toContain(
    'avoids the orals of ann with X on Mon 25 Jan at 09:00',
  );
});

test('an examiner who also invigilates is never in two places', () => {
  const written = {
    ...smallSeason({ ...onMonday, rooms: { Hall: 2 }, seats: ['ann A Hall 1', 'bo A Hall 2'] }),
    invigilators: [{ name: 'X', department: '', unavailable: [], mostDuties: null, mostADay: null }],
  };
  const duties = makeRoster(rosterTask(written));
  expect(duties).toHaveLength(1);
  const onDuty = smallOrals({ meet: ['G X 4'], held: ['G X M1'] }, { ...written, duties });
  expect(checkOrals(onDuty)).toMatchObject([{ kind: 'invigilating' }]);
  expect(heldIn(plan(onDuty))).toEqual(['G X M3', 'G X T1', 'G X T2', 'G X T3']);
  expect(makeRoster(rosterTask(onDuty))).toEqual([]);
});
