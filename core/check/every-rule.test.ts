import { describe, expect, test } from 'vitest';
import { STANDING_RULES } from '../rules/in-force.ts';
import { RULE_KINDS, type Rule, type RuleKind } from '../rules/rule.ts';
import { RULE_SHAPES } from '../rules/shapes.ts';
import { type Sketch, smallSeason } from '../season/small-season.fixture.ts';
import { countBreaks, listBreaks } from './breaks.ts';
import { PAPER_CASES } from './cases/papers.fixture.ts';
import { ROOM_CASES } from './cases/rooms.fixture.ts';
import { type Layout, type RuleCase, WEEK } from './cases/rule-case.fixture.ts';
import { STUDENT_CASES } from './cases/students.fixture.ts';
import { TIME_CASES } from './cases/times.fixture.ts';
import { checkTimetable, unplacedExams } from './check-timetable.ts';
import { scheduled } from './scheduled.fixture.ts';

/** These two cannot be broken themselves. They change what clashes, and are tested in papers.test.ts. */
const UNBREAKABLE = ['accepted clash', 'several papers'];
const CASES = { ...TIME_CASES, ...STUDENT_CASES, ...ROOM_CASES, ...PAPER_CASES };

const linesOf = (layout: Layout) => layout.split(', ').map((line) => line.split(' '));

function laidOut({ sits }: RuleCase, layout: Layout): Pick<Sketch, 'placed' | 'seats'> {
  const taken = new Map<string, number>();
  const seats = linesOf(layout).flatMap(([exam, period, ...rooms]) => {
    const candidates = Object.keys(sits).filter((id) => sits[id].includes(exam));
    return rooms.map((room, index) => {
      const number = (taken.get(period + room) ?? 0) + 1;
      taken.set(period + room, number);
      return `${candidates[index]} ${exam} ${room} ${number}`;
    });
  });
  return { placed: Object.fromEntries(linesOf(layout)), seats };
}

/** Slight preferences for exactly this layout, and none for spread. */
function pullsTowards(layout: Layout): NonNullable<Sketch['rules']> {
  const pulls = linesOf(layout).flatMap(([exam, period, ...rooms]) => [
    { kind: 'only in periods' as const, exams: [exam], periods: [period] },
    ...(rooms.length > 0
      ? [{ kind: 'only in rooms' as const, exams: [exam], rooms: [...new Set(rooms)] }]
      : []),
  ]);
  return [
    ...pulls.map((pull) => ({ ...pull, strength: 'weak' as const })),
    ...STANDING_RULES.map(({ kind }) => ({ kind, isOn: false })),
  ];
}

test('every kind of rule has a case', () => {
  expect([...Object.keys(CASES), ...UNBREAKABLE].sort()).toEqual(RULE_KINDS.toSorted());
});

describe.each(Object.entries(CASES) as [RuleKind, RuleCase][])('%s', (kind, sample) => {
  const { kept, broken, faults, count = faults.length } = sample;
  const seasonWith = (parts: Partial<Rule>, rest: Partial<Sketch>) =>
    smallSeason({
      ...sample,
      ...rest,
      periods: WEEK,
      rules: [{ kind, ...sample.rule, ...parts }, ...(rest.rules ?? [])],
    });
  const strengths = RULE_SHAPES[kind].isFact ? (['must'] as const) : (['must', 'strong'] as const);

  test('passes when kept', () => {
    expect(checkTimetable(seasonWith({}, laidOut(sample, kept)))).toEqual([]);
  });

  test('is caught when broken', () => {
    const season = seasonWith({}, laidOut(sample, broken));
    const found = checkTimetable(season);
    expect(found.map(({ exams, students, rooms }) => [exams, students, rooms].flat().join(' '))).toEqual(
      faults,
    );
    expect(found).toMatchObject(faults.map(() => ({ kind, rule: 1 })));
    expect(countBreaks(season, season.rules[0])).toBe(count);
  });

  test('is still counted, but is no fault, when it is off or only preferred', () => {
    for (const parts of [{ isOn: false }, ...strengths.slice(1).map((strength) => ({ strength }))]) {
      const season = seasonWith(parts, laidOut(sample, broken));
      expect(checkTimetable(season)).toEqual([]);
      expect(countBreaks(season, season.rules[0])).toBe(count);
      expect(listBreaks(season, season.rules[0])).toHaveLength(faults.length);
    }
  });

  test('is obeyed by a search that would otherwise break it', async () => {
    const search = async (parts: Partial<Rule>) => {
      const { season } = await scheduled(seasonWith(parts, { rules: pullsTowards(broken) }));
      expect([...checkTimetable(season), ...unplacedExams(season)]).toEqual([]);
      return countBreaks(season, season.rules[0]);
    };
    expect(await search({ isOn: false })).toBe(count);
    for (const strength of strengths) expect(await search({ strength }), strength).toBe(0);
  });
});
