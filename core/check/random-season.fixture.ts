// Small seeded seasons without a timetable. Over many seeds, their rules take every kind, strength and scope.
import { Random } from '../../solver/random.ts';
import { indexBy } from '../collections.ts';
import { makeRule, RULE_KINDS, RULE_NUMBERS, type RuleKind, type RuleText } from '../rules/rule.ts';
import { RULE_SHAPES, ruleMeaning, usesList } from '../rules/shapes.ts';
import type { Period, Room, Season } from '../season/model.ts';
import { smallSeason } from '../season/small-season.fixture.ts';

export interface SeasonSize {
  students: number;
  exams: number;
  /** At most 10. */
  periods: number;
  /** At most 4, and 0 for a season without rooms. */
  rooms: number;
  /** The most that it may have. */
  rules: number;
  kinds: readonly RuleKind[];
}

const USUAL: SeasonSize = { students: 12, exams: 7, periods: 10, rooms: 4, rules: 6, kinds: RULE_KINDS };

/** Extra time runs from Mon1 into Mon2, MonLong starts with Mon1, and Wednesday is free. */
const PERIODS = [
  'Mon1 25 09:00 120',
  'Mon2 25 11:30 120',
  'Tue1 26 09:00 180',
  'Thu1 28 09:00 120',
  'MonLong 25 09:00 180',
  'Mon3 25 17:00 120',
  'Tue2 26 14:00 120',
  'Thu2 28 16:00 180',
  'Fri1 29 09:00 120',
  'Fri2 29 14:00 120',
].map((line): Period => {
  const [name, day, start, minutes] = line.split(' ');
  return { name, date: `2027-01-${day}`, start, minutes: Number(minutes) };
});
const DEPARTMENTS = ['Arts', 'Law', 'Physics'];
const PROGRAMMES = ['BA', 'BSc', 'MSc'];
const NUMBERS = { count: [1, 1, 2, 3], days: [1, 2, 3], hours: [3, 24, 26, 48], minutes: [0, 30] };

export function randomSeason(seed: number, wanted: Partial<SeasonSize> = {}): Season {
  const size = { ...USUAL, ...wanted };
  const dice = new Dice(seed);
  const codes = Array.from({ length: size.exams }, (_, index) => `E${index + 1}`);
  const ids = Array.from({ length: size.students }, (_, index) => `s${index + 1}`);
  const each = <Value>(names: string[], make: () => Value): Record<string, Value> =>
    Object.fromEntries(names.map((name) => [name, make()]));
  const [half, quarter] = [Math.ceil(size.students / 2), Math.ceil(size.students / 4)];
  const rooms: [string, [number, string]][] = [
    ['Hall', [half, '']],
    ['Side', [quarter, '']],
    ['Quiet', [quarter, 'quiet']],
    ['Lab', [half, 'computer']],
  ];

  const season = smallSeason({
    sits: each(ids, () => dice.some(codes, 1, Math.ceil(size.exams / 2) + 1).join(' ')),
    students: each(ids, () => ({
      programme: dice.one(PROGRAMMES),
      extraTimePercent: dice.one([0, 0, 0, 0, 25, 50]),
      roomKind: size.rooms > 2 && dice.chance(0.1) ? 'quiet' : '',
    })),
    exams: each(codes, () => ({
      department: dice.one(DEPARTMENTS),
      minutes: dice.one([60, 120, 120, 120, 180]),
    })),
    rooms: Object.fromEntries(rooms.slice(0, size.rooms)),
    periods: PERIODS.slice(0, size.periods),
  });
  const kinds = size.kinds.filter((kind) => size.rooms > 0 || !usesList(kind, 'rooms'));
  const rules = Array.from({ length: 1 + dice.below(size.rules) }, () =>
    randomRule(dice, dice.one(kinds), season),
  );
  const distinct = [...indexBy(rules, ruleMeaning).values()];
  const ruled = withExamDay(dice, {
    ...season,
    rules: distinct.map((rule, index) => ({ ...rule, id: index + 1 })),
  });
  const hasWishes =
    rules.some(({ kind }) => kind === 'wishes') || (kinds.includes('wishes') && dice.chance(0.25));
  return hasWishes ? withWishes(dice, ruled) : ruled;
}

/** Some departments, and some exams for themselves, rate some periods. */
function withWishes(dice: Dice, season: Season): Season {
  const raters = [
    ...dice.some(DEPARTMENTS, 1, 3).map((department) => ({ department, exam: '' })),
    ...dice.some(season.exams, 0, 2).map(({ code }) => ({ department: '', exam: code })),
  ];
  const wishes = raters.flatMap((rater) =>
    dice.some(season.periods, 1, 6).map(({ name }) => ({ ...rater, period: name, rating: dice.below(10) })),
  );
  return { ...season, wishes };
}

/** Adds rest breaks, buildings and plans, and to half of the seasons students who sit alone. */
function withExamDay(dice: Dice, season: Season): Season {
  const aloneShare = dice.one([0, 0.15]);
  const students = season.students.map((student) => ({
    ...student,
    restMinutes: dice.chance(0.15) ? dice.one([5, 20]) : 0,
    isAlone: dice.chance(aloneShare),
  }));
  const rooms = season.rooms.map((room): Room => ({
    ...room,
    building: dice.one(['', 'North', 'South']),
    plan: dice.chance(0.5) ? { rows: 2, columns: Math.ceil(room.seats / 2) + 1, blocked: ['B1'] } : null,
  }));
  return { ...season, students, rooms };
}

function randomRule(dice: Dice, kind: RuleKind, season: Season): RuleText {
  const { fewest, numbers, isFact } = RULE_SHAPES[kind];
  const rule = makeRule(kind, {});
  rule.strength = isFact ? 'must' : dice.one(['must', 'must', 'strong', 'medium', 'weak'] as const);
  rule.isOn = dice.chance(0.9);
  const names = {
    exams: season.exams.map(({ code }) => code),
    students: season.students.map(({ id }) => id),
    rooms: season.rooms.map(({ name }) => name),
    periods: season.periods.map(({ name }) => name),
  };
  for (const list of ['exams', 'students', 'rooms', 'periods'] as const) {
    const least = fewest[list];
    if (least === undefined || (least === 0 && dice.chance(0.5))) continue;
    if (list === 'exams' && usesList(kind, 'departments') && dice.chance(0.25))
      rule.departments = [dice.one(DEPARTMENTS)];
    else if (list === 'students' && usesList(kind, 'programmes') && dice.chance(0.4))
      rule.programmes = [dice.one(PROGRAMMES)];
    else rule[list] = dice.some(names[list], Math.max(least, 1), list === 'rooms' ? 2 : 3);
  }
  for (const field of RULE_NUMBERS) if (numbers?.[field]) rule[field] = dice.one(NUMBERS[field]);

  if (kind === 'not evening then morning') rule.hours = dice.one([12, 16, 17]);
  if (kind === 'candidates per period' || kind === 'large exams early')
    rule.count = 1 + dice.below(season.students.length);
  if (kind === 'fixed date') rule.periods = rule.periods.slice(0, 1);
  if (kind === 'examiner unavailable') rule.examiner = 'The examiner';
  if (kind === 'accepted clash') {
    const sitsFirst = season.enrolments.filter(({ exam }) => exam === rule.exams[0]);
    rule.students = [...new Set([...rule.students, ...sitsFirst.map(({ student }) => student)])];
  }
  return rule;
}

class Dice extends Random {
  chance(share: number): boolean {
    return this.fraction() < share;
  }

  one<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** In a random order. */
  some<Item>(items: readonly Item[], least: number, most: number): Item[] {
    const left = [...items];
    const length = Math.min(left.length, least + this.below(most - least + 1));
    return Array.from({ length }, () => left.splice(this.below(left.length), 1)[0]);
  }
}
