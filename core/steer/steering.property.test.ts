// Steering against the independent checker, along random walks of moves through random seasons.
import { describe, expect, test } from 'vitest';
import { Random } from '../../solver/random.ts';
import { countBreaks } from '../check/breaks.ts';
import { checkTimetable } from '../check/check-timetable.ts';
import { randomSeason } from '../check/random-season.fixture.ts';
import { codesOfPaper, rulesInForce } from '../rules/in-force.ts';
import { isMust } from '../rules/rule.ts';
import { withChange } from '../season/timetable-edits.ts';
import { candidatesByExam } from '../timetable/candidates.ts';
import { blockSummary } from './blocks.ts';
import { steeringOf } from './steering.ts';

const SEEDS = 48;
const SIZES = [
  { rules: 10 },
  {
    exams: 10,
    students: 16,
    periods: 5,
    kinds: ['accepted clash', 'students unavailable', 'room closed', 'same time'],
  },
  { exams: 6, students: 8, periods: 3, rooms: 0 },
  {
    exams: 9,
    periods: 5,
    kinds: [
      'room to themselves',
      'in one room',
      'only in rooms',
      'not in rooms',
      'room closed',
      'same paper',
    ],
  },
];

/** Yields a season and one of its exams, then moves that exam: where it is allowed, or anywhere if forced. */
function* walks(isForced) {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const random = new Random(seed);
    const one = (items) => items[random.below(items.length)];
    let season = randomSeason(seed, SIZES[seed % SIZES.length]);
    // Few exams to a student leave room for exams to meet in the rooms.
    if (seed % 3 > 0)
      season = { ...season, enrolments: season.enrolments.filter(() => random.below(2) === 0) };
    const exams = [...candidatesByExam(season).keys()];
    for (const exam of [...exams, ...exams.slice(0, 4)]) {
      const { hints, movesWith } = steeringOf(season).hintsFor(exam);
      yield {
        season,
        exam,
        hints: hints.filter(({ isCurrent }) => !isCurrent),
        group: [exam, ...movesWith],
        seed,
      };
      const hint = one(hints.filter(({ blocks }) => isForced || blocks.length === 0));
      if (!hint) continue;
      season = afterMove(season, exam, hint.period);
      if (random.below(8) === 0) season = { ...season, pins: [...season.pins, { exam }] };
    }
  }
}

const afterMove = (season, exam, period) =>
  withChange(season, steeringOf(season).changeFor([{ exam, period }]));
const messages = (season) => checkTimetable(season).map(({ message }) => message);
const rowsOf = (season, keeps) =>
  [...season.placements, ...season.seats]
    .filter(({ exam }) => keeps(exam))
    .map((row) => Object.values(row).join())
    .sort();

function expectExactEffects(before, after, { effects }, context) {
  for (const rule of rulesInForce(before).filter((each) => !isMust(each))) {
    const change = effects.find(({ ruleId }) => ruleId === rule.id)?.change ?? 0;
    expect(change, `${context}: ${rule.kind}`).toBe(countBreaks(after, rule) - countBreaks(before, rule));
  }
}

describe('in a timetable without faults', { timeout: 120_000 }, () => {
  test('a move makes a fault exactly when its hint has a block, has exactly its effects, and disturbs nobody else', () => {
    const seen = { blocked: 0, open: 0, reroomed: 0, supervised: 0, alone: 0 };
    for (const { season, exam, hints, group, seed } of walks(false)) {
      for (const hint of hints) {
        const context = `seed ${seed}, ${exam} to ${hint.period}`;
        const after = afterMove(season, exam, hint.period);
        const faults = messages(after);
        expect(hint.blocks.length > 0, `${context}: ${faults} ${hint.summary}`).toBe(faults.length > 0);
        expect(hint.tone === 'blocked', context).toBe(faults.length > 0);
        if (faults.length > 0) expect(hint.summary, context).toBe(blockSummary(hint.blocks));
        expectExactEffects(season, after, hint, context);
        const isBystander = (code) => !group.includes(code) && !hint.reroomed.includes(code);
        expect(rowsOf(after, isBystander), context).toEqual(rowsOf(season, isBystander));
        expect(season.pins.filter((pin) => hint.reroomed.includes(pin.exam))).toEqual([]);
        seen[faults.length > 0 ? 'blocked' : 'open']++;
        seen.alone += after.seats.filter(({ student }) =>
          season.students.some(({ id, isAlone }) => isAlone && id === student),
        ).length;
        seen.reroomed += hint.reroomed.length;
        seen.supervised += hint.effects.filter(({ kind }) => kind === 'accepted clash').length;
      }
    }
    for (const [what, count] of Object.entries(seen)) expect(count, what).toBeGreaterThan(0);
  });

  test('a suggestion makes the move, adds no fault and moves no pin', () => {
    let longest = 0;
    for (const { season, exam, hints, seed } of walks(false)) {
      for (const { period } of hints.filter(({ blocks }) => blocks.length > 0).slice(0, 2)) {
        const context = `seed ${seed}, ${exam} to ${period}`;
        const { chains, reason } = steeringOf(season).suggestionsFor(exam, period);
        expect(reason === null, context).toBe(chains.length > 0);
        for (const chain of chains) {
          const after = withChange(season, chain.change);
          const isHeld = (code) =>
            !codesOfPaper(season, exam).includes(code) && season.pins.some((pin) => pin.exam === code);
          expect(messages(after), context).toEqual([]);
          expect(after.placements).toContainEqual({ exam, period });
          expect(rowsOf(after, isHeld), context).toEqual(rowsOf(season, isHeld));
          expectExactEffects(season, after, chain, context);
          longest = Math.max(longest, chain.moves.length);
        }
      }
    }
    expect(longest).toBeGreaterThan(2);
    expect(longest).toBeLessThanOrEqual(5);
  });

  test('a change of rooms makes a fault exactly when it has a block', () => {
    for (const { season, exam, seed } of walks(false)) {
      const steering = steeringOf(season);
      const lone = season.students.find(
        ({ id, isAlone }) => isAlone && candidatesByExam(season).get(exam).includes(id),
      );
      const changes = steering
        .roomChoicesFor(exam)
        .flatMap(({ room }) => [
          steering.changeForRooms(exam, [room]),
          ...(lone ? [steering.changeForOneAlone(exam, lone.id, room)] : []),
        ]);
      for (const outcome of [...changes, ...steering.roomSwapsFor(exam)]) {
        const after = withChange(season, outcome.change);
        expect(outcome.blocks.length > 0, `seed ${seed}, ${exam}`).toBe(messages(after).length > 0);
        expectExactEffects(season, after, outcome, `seed ${seed}, ${exam}`);
      }
    }
  });
});

test('among faults, an open move adds none, and a forced one never overfills', { timeout: 120_000 }, () => {
  const weight = (faults, { kind, rule }) =>
    faults.reduce(
      (sum, each) => sum + (each.kind === kind && each.rule === rule ? each.students.length || 1 : 0),
      0,
    );
  for (const { season, exam, hints, seed } of walks(true)) {
    const known = checkTimetable(season);
    for (const hint of hints) {
      const context = `seed ${seed}, ${exam} to ${hint.period}`;
      const after = afterMove(season, exam, hint.period);
      const faults = checkTimetable(after);
      expectExactEffects(season, after, hint, context);
      if (hint.blocks.length === 0)
        expect(
          faults.filter((fault) => weight(faults, fault) > weight(known, fault)),
          context,
        ).toEqual([]);
      // Only a delay from an accepted clash can keep a student in a seat that somebody else needs.
      if (!season.rules.some(({ kind }) => kind === 'accepted clash'))
        expect(
          faults.filter(({ kind }) => kind === 'over capacity' || kind === 'seat number'),
          context,
        ).toEqual([]);
    }
  }
});
