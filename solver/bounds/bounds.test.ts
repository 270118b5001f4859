import { expect, test } from 'vitest';
import { FORBIDDEN, plainProblem, type Problem } from '../problem.ts';
import { Random } from '../random.ts';
import { calendarOf, leastByExamCount, type Prices } from './calendar.ts';
import { spreadClique } from './clique-spread.ts';
import { spreadBound } from './spread-bound.ts';
import { spreadModelOf } from './spread-model.ts';

const STRAIN = { sameDay: 5, nextDay: 1 };
const ALL_PRICES = [STRAIN, { sameDay: 1, nextDay: 0 }, { sameDay: 0, nextDay: 1 }];

const boundOf = (problem: Problem, prices: Prices, iterations = 1e6) =>
  spreadBound(spreadModelOf(problem), prices, { iterations }, () => 0);
const upTo = (length: number) => Array.from({ length }, (_, index) => index);

function bruteForce(problem: Problem, prices: Prices, periods: number[] = []): number {
  const { examCount, periodDays, periodCosts, cohorts, together } = problem;
  const exam = periods.length;
  if (exam === examCount) return 0;
  const costs = periodDays.map((day, period) => {
    if (periodCosts[exam][period] === FORBIDDEN) return Infinity;
    if (together.some(([a, b]) => b === exam && periods[a] !== period)) return Infinity;
    let cost = 0;
    for (const { exams, size } of cohorts.filter(({ exams }) => exams.includes(exam))) {
      for (const other of exams.filter((other) => other < exam)) {
        if (periods[other] === period) return Infinity;
        cost += size * ([prices.sameDay, prices.nextDay][Math.abs(periodDays[periods[other]] - day)] ?? 0);
      }
    }
    return cost + bruteForce(problem, prices, [...periods, period]);
  });
  return Math.min(...costs);
}

function randomDays(random: Random): number[] {
  let day = 0;
  return upTo(4 + random.below(3)).map(() => (day += [0, 0, 1, 1, 2][random.below(5)]));
}

test('Monday to Wednesday, twice a day, holds two exams without strain', () => {
  expect(leastByExamCount(calendarOf([0, 0, 1, 1, 2, 2]), STRAIN)).toEqual([0, 0, 0, 2, 8, 14, 23]);
});

test('exams that share students in pairs cost something, though no one student need', () => {
  const pairs = [...upTo(3).map(() => [0, 1]), ...upTo(4).map(() => [1, 2]), ...upTo(5).map(() => [0, 2])];
  const problem = { ...plainProblem(3, 4, pairs), periodDays: [0, 0, 5, 5] };
  expect(boundOf(problem, STRAIN)).toEqual({ least: 15, pieces: [{ exams: [0, 1, 2], least: 15 }] });
});

test('the days open to a student’s exams count', () => {
  const problem = plainProblem(2, 4, [
    [0, 1],
    [0, 1],
  ]);
  problem.periodCosts = upTo(2).map(() => [0, 0, FORBIDDEN, FORBIDDEN]);
  expect(ALL_PRICES.map((prices) => boundOf(problem, prices).least)).toEqual([2, 0, 2]);
});

test('a weighted clique is solved exactly', () => {
  const random = new Random(1);
  for (let round = 0; round < 60; round++) {
    const periodDays = randomDays(random);
    const calendar = calendarOf(periodDays);
    const weights = upTo(5).map((exam) => upTo(exam).map(() => 1 + random.below(9)));
    const days = upTo(5).map(() => upTo(calendar.periodCounts.length).filter(() => random.below(5) > 0));
    const problem = {
      ...plainProblem(5, periodDays.length, []),
      periodDays,
      cohorts: weights.flatMap((row, a) => row.map((size, b) => ({ exams: [b, a], size }))),
      periodCosts: days.map((open) =>
        calendar.dayOfPeriod.map((day) => (open.includes(day) ? 0 : FORBIDDEN)),
      ),
    };
    const prices = ALL_PRICES[round % 3];
    const { solved, least } = spreadClique({ days, weights }, calendar, prices, Infinity);
    expect(solved === 5 ? least : Infinity).toBe(bruteForce(problem, prices));
    const cutShort = spreadClique({ days, weights }, calendar, prices, 6);
    expect(cutShort.least).toBe(bruteForce({ ...problem, examCount: cutShort.solved }, prices));
  }
});

test('no timetable beats a bound, however early the work is stopped', () => {
  const random = new Random(2);
  let [bounds, optima] = [0, 0];
  for (let round = 0; round < 150; round++) {
    const periodDays = randomDays(random);
    const students = upTo(8).map(() => upTo(2 + random.below(3)).map(() => random.below(6)));
    const problem = { ...plainProblem(6, periodDays.length, students), periodDays };
    problem.periodCosts = upTo(6).map(() => periodDays.map(() => (random.below(4) ? 0 : FORBIDDEN)));
    problem.together = round % 4 === 0 ? [[0, 1]] : [];
    const prices = ALL_PRICES[round % 3];
    const optimum = bruteForce(problem, prices);
    const { least, pieces } = boundOf(problem, prices);
    expect(least).toBeLessThanOrEqual(optimum);
    expect(boundOf(problem, prices, 30).least).toBeLessThanOrEqual(optimum);
    expect(pieces.reduce((sum, piece) => sum + piece.least, 0)).toBe(least);
    if (optimum < Infinity) [bounds, optima] = [bounds + least, optima + optimum];
  }
  expect(bounds / optima).toBeGreaterThan(0.6);
});
