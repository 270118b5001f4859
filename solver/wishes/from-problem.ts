// The wishes model of a problem. It keeps only some of the hard rules, so its bound holds for all of them.
import { conflictGraph, findEdge, type Graph, neighboursOf } from '../graph.ts';
import { FORBIDDEN, type Problem } from '../problem.ts';
import { togetherGroups } from '../together.ts';
import { groupRow, type Row, type WishModel } from './model.ts';

export interface Modelled {
  model: WishModel;
  /** For each course and each of its papers, the exams that start together. */
  papers: number[][][];
}

/** Keeping to capacities exactly takes time cubic in the courses, so with more they get multipliers instead. */
const MOST_COURSES_UNDER_CAPACITIES = 1000;

/** `worths` is for each exam and period. Every exam can be placed. */
export function wishModelOf(problem: Problem, worths: number[][]): Modelled {
  const periods = [...problem.periodDays.keys()];
  const blocks = togetherGroups(problem);
  const sum = (exams: number[], of: (exam: number) => number): number =>
    exams.reduce((total, exam) => total + of(exam), 0);
  const limits = limitsOf(problem);
  const traits = blocks.map((exams) => ({
    worths: periods.map((period) =>
      exams.some((exam) => problem.periodCosts[exam][period] === FORBIDDEN)
        ? FORBIDDEN
        : sum(exams, (exam) => worths[exam][period]),
    ),
    loads: limits.map(({ loads }) => sum(exams, (exam) => loads[exam])),
  }));

  // Papers with the same students and wishes are one course, or a search would try them in every order.
  const blockGraph = graphOf(problem, blocks);
  const courses = new Map<string, number[]>();
  traits.forEach((trait, block) => {
    const key = JSON.stringify([trait, [block, ...neighboursOf(blockGraph, block)].sort((a, b) => a - b)]);
    courses.set(key, [...(courses.get(key) ?? []), block]);
  });
  const members = [...courses.values()];
  const papers = members.map((own) => own.map((block) => blocks[block]));

  const capacities = periods.map(() => Infinity);
  const rows = cliquesOf(
    graphOf(
      problem,
      papers.map((own) => own.flat()),
    ),
  ).map((clique) => groupRow(clique, periods.length));
  limits.forEach(({ most }, limit) => {
    const loads = members.map(([block]) => traits[block].loads[limit]);
    if (members.length <= MOST_COURSES_UNDER_CAPACITIES && loads.every((load) => load === 1))
      periods.forEach((period) => (capacities[period] = Math.min(capacities[period], most[period])));
    else rows.push(scaledRow(loads, most));
  });
  const model = {
    courses: members.map((own) => ({ papers: own.length, worths: traits[own[0]].worths })),
    capacities,
    rows,
  };
  return { model, papers };
}

/** The hard caps, and all open seats. */
function limitsOf({
  caps,
  rooms,
  parties,
  periodDays,
  examCount,
}: Problem): { loads: number[]; most: number[] }[] {
  const sizes = new Array<number>(examCount).fill(0);
  for (const { exam, size } of parties) sizes[exam] += size;
  const seats = periodDays.map((_, period) =>
    rooms.reduce((sum, room) => sum + (room.closedPeriods.includes(period) ? 0 : room.seats), 0),
  );
  return [
    ...caps.filter(({ cost }) => cost === FORBIDDEN),
    ...(parties.length > 0 ? [{ loads: sizes, most: seats }] : []),
  ];
}

/** One step size must suit every row, so the largest load becomes 1, as in a group. */
function scaledRow(loads: number[], most: number[]): Row {
  const courses = [...loads.keys()].filter((course) => loads[course] > 0);
  const [largest, total] = [Math.max(1, ...loads), loads.reduce((sum, load) => sum + load, 0)];
  return {
    courses,
    loads: courses.map((course) => loads[course] / largest),
    most: most.map((limit) => Math.min(limit, total) / largest),
  };
}

/** Joins sets of exams that share students, or that a link keeps from ever starting together. */
function graphOf({ examCount, cohorts, links, periodDays }: Problem, sets: number[][]): Graph {
  const setOf = new Int32Array(examCount);
  sets.forEach((exams, set) => exams.forEach((exam) => (setOf[exam] = set)));
  const apart = links
    .filter(({ costs }) =>
      periodDays.every((_, period) => costs[period * (periodDays.length + 1)] === FORBIDDEN),
    )
    .map(({ first, second }) => ({ exams: [first, second], size: 1 }));
  return conflictGraph(sets.length, [...cohorts, ...apart], (exam) => setOf[exam]);
}

/** A small graph can afford a clique for every edge, which tightens the bound. */
const MOST_EDGES_FOR_ALL = 2000;

/**
 * Maximal cliques that cover every edge. Each group of students is a clique, but a larger one says more:
 * courses that clash in pairs, through different groups, can no more share a period than one group's can.
 */
function cliquesOf(graph: Graph): number[][] {
  const covered = new Uint8Array(graph.neighbours.length);
  const cliques = new Map<string, number[]>();
  const isSmall = graph.neighbours.length / 2 <= MOST_EDGES_FOR_ALL;
  for (let first = 0; first < graph.vertexCount; first++) {
    for (const second of neighboursOf(graph, first).filter((other) => other > first)) {
      if (covered[findEdge(graph, first, second)] && !isSmall) continue;
      const clique = grown(graph, first, second);
      for (const a of clique) for (const b of clique) if (a < b) covered[findEdge(graph, a, b)] = 1;
      cliques.set(clique.join(), clique);
    }
  }
  return [...cliques.values()];
}

/** Adds, each time, the vertex that leaves the most to choose from. */
function grown(graph: Graph, first: number, second: number): number[] {
  const joinedTo = (vertex: number, some: number[]): number[] =>
    some.filter((other) => findEdge(graph, vertex, other) >= 0);
  const clique = [first, second];
  for (let candidates = joinedTo(second, [...neighboursOf(graph, first)]); candidates.length > 0;) {
    const rests = candidates.map((vertex) => joinedTo(vertex, candidates));
    const best = rests.reduce((most, { length }, at) => (length > rests[most].length ? at : most), 0);
    clique.push(candidates[best]);
    candidates = rests[best];
  }
  return clique.sort((a, b) => a - b);
}
