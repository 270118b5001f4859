import { describe, expect, test, vi } from 'vitest';
import { randomProblem, recount } from '../problems.fixture.ts';
import { Random } from '../random.ts';
import { buildModel } from './model.ts';
import { Group } from './moves/group.ts';
import { Kempe } from './moves/kempe.ts';
import { relocate } from './moves/relocate.ts';
import { Reorder } from './moves/reorder.ts';
import { swap } from './moves/swap.ts';
import { Noise } from './noise.ts';
import { scalesOf } from './scales.ts';
import { State } from './state.ts';
import { Weights } from './weights.ts';

function searchOf(problem, seed) {
  const state = new State(buildModel(problem));
  const weights = new Weights(state, scalesOf(state.model));
  const random = new Random(seed);
  const noise = new Noise(random, state.times.kernel);
  const group = new Group(state);
  const kempe = new Kempe(state);
  const reorder = new Reorder(state);
  const vertex = () => random.below(state.model.graph.vertexCount);
  state.model.members.forEach((_, each) => relocate(state, noise, each, 50));
  const steps = [
    () => relocate(state, noise, vertex(), 50),
    () => swap(state, group, vertex(), vertex(), noise.allowance(50)),
    () => kempe.attempt(group, vertex(), random.below(state.model.periodCount), noise.allowance(50)),
    () => reorder.run(group, random, noise, 50, 3),
    () => weights.raise(weights.findBroken(), 0.5, 10),
    () => weights.relax(0.1),
    () => random.below(4) === 0 && state.remove(vertex()),
  ];
  return { state, weights, group, step: () => steps[random.below(steps.length)]() };
}

/** The weight of all that is broken, read off the list of it and not from the running tables. */
function brokenWeight(state, weights) {
  const { firstLimit, firstCell } = weights;
  const amountOf = (constraint) => {
    if (constraint < firstLimit) return 1;
    return constraint < firstCell
      ? state.limits.excess(constraint - firstLimit)
      : state.seating.occupancy.excess(constraint - firstCell);
  };
  return [...weights.broken.subarray(0, weights.findBroken())].reduce((sum, constraint) => {
    return sum + amountOf(constraint) * weights.weightOf(constraint);
  }, 0);
}

describe('the running score', () => {
  test('equals a recount after every move, undone move and change of weights', () => {
    let [valid, invalid] = [0, 0];
    for (let seed = 1; seed <= 40; seed++) {
      const problem = randomProblem(seed);
      const { state, weights, step } = searchOf(problem, seed);
      for (let i = 0; i < 200; i++) {
        step();
        const { cost, faults } = recount(problem, state.layout());
        expect(state.energy, `seed ${seed}, step ${i}`).toBe(cost + brokenWeight(state, weights));
        expect(weights.findBroken() === 0, `seed ${seed}, step ${i}`).toBe(faults.length === 0);
        if (faults.length === 0) valid++;
        else invalid++;
      }
    }
    expect(Math.min(valid, invalid)).toBeGreaterThan(500);
  });

  test('is what swaps, chains and reorderings predict, where no link joins their members', () => {
    let made = 0;
    for (let seed = 1; seed <= 30; seed++) {
      const { state, group, step } = searchOf({ ...randomProblem(seed), links: [] }, seed);
      const attempt = group.attempt.bind(group);
      vi.spyOn(group, 'attempt').mockImplementation((estimate, ...rest) => {
        const before = state.times.energy;
        const accepted = attempt(estimate, ...rest);
        expect(state.times.energy - before, `seed ${seed}`).toBe(accepted ? estimate : 0);
        made += Number(accepted);
        return accepted;
      });
      for (let i = 0; i < 300; i++) step();
    }
    expect(made).toBeGreaterThan(300);
  });

  test('changes by what limits quote, and refund', () => {
    let charged = 0;
    for (let seed = 1; seed <= 30; seed++) {
      const { state, step } = searchOf(randomProblem(seed), seed);
      const { limits, times, model } = state;
      for (let i = 0; i < 100; i++) {
        step();
        const [vertex, to] = [i % model.members.length, (i + seed) % model.periodCount];
        if (!state.isPlaced(vertex)) continue;
        const [from, before] = [times.periods[vertex], limits.energy];
        const predicted = limits.price(vertex, to) - limits.price(vertex, from);
        limits.leave(vertex, from);
        limits.enter(vertex, to);
        expect(limits.energy - before, `seed ${seed}`).toBe(predicted);
        limits.leave(vertex, to);
        limits.enter(vertex, from);
        charged += Number(predicted !== 0);
      }
    }
    expect(charged).toBeGreaterThan(200);
  });

  test('comes back with a restored layout', () => {
    const { state, weights, step } = searchOf(randomProblem(3), 3);
    for (let i = 0; i < 50; i++) step();
    const [layout, raised, energy] = [state.layout(), weights.raised(), state.energy];
    for (let i = 0; i < 200; i++) step();
    expect(state.layout()).not.toEqual(layout);
    state.restore(layout);
    weights.restore(raised);
    expect([state.layout(), state.energy]).toEqual([layout, energy]);
  });
});
