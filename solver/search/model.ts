// The problem as the search holds it: exams that start together are one vertex, and whatever can be
// ruled out in advance has been.
import { conflictGraph, findEdge, type Graph } from '../graph.ts';
import { FORBIDDEN, type Link, type Party, type Problem } from '../problem.ts';
import { togetherGroups } from '../together.ts';
import { supportedPeriods } from './supported-periods.ts';

export interface Model {
  problem: Problem;
  periodCount: number;
  graph: Graph;
  /** The exams of each vertex. An exam that can never be placed is in none. */
  members: number[][];
  /** For each exam, its vertex or -1. */
  vertexOf: Int32Array;
  /** For each vertex, its cost in each period, or FORBIDDEN. */
  periodCosts: number[][];
  /** Between vertices. */
  links: Link[];
  /** Indices into the problem's parties. Those with the fewest rooms come first, then the largest. */
  partiesOf: number[][];
}

export function buildModel(problem: Problem): Model {
  const examParties = Array.from({ length: problem.examCount }, (): number[] => []);
  problem.parties.forEach(({ exam }, party) => examParties[exam].push(party));
  const examCosts = problem.periodCosts.map((costs, exam) =>
    costs.map((cost, period) =>
      examParties[exam].every((party) => fitsEmptyRooms(problem, problem.parties[party], period))
        ? cost
        : FORBIDDEN,
    ),
  );

  const vertices = mergeExams(problem, examCosts, examParties);
  const vertexOf = new Int32Array(problem.examCount).fill(-1);
  vertices.forEach(({ exams }, vertex) => exams.forEach((exam) => (vertexOf[exam] = vertex)));
  const links = problem.links
    .map(({ first, second, costs }) => ({ first: vertexOf[first], second: vertexOf[second], costs }))
    .filter(({ first, second }) => first >= 0 && second >= 0 && first !== second);
  return {
    problem,
    periodCount: problem.periodDays.length,
    graph: conflictGraph(vertices.length, problem.cohorts, (exam) => vertexOf[exam]),
    members: vertices.map(({ exams }) => exams),
    vertexOf,
    periodCosts: supportedPeriods(
      vertices.map(({ costs }) => costs),
      links,
    ),
    links,
    partiesOf: vertices.map(({ exams }) =>
      exams
        .flatMap((exam) => examParties[exam])
        .sort((a, b) => chooseFirst(problem.parties[a], problem.parties[b])),
    ),
  };
}

function chooseFirst(a: Party, b: Party): number {
  return a.rooms.length - b.rooms.length || b.size - a.size;
}

/** Whether, in each party's rooms, there are seats for all the parties that can go nowhere else. */
function fitTogether(problem: Problem, parties: Party[]): (period: number) => boolean {
  const pooled = parties.map((party): Party => {
    const allowed = new Set(party.rooms);
    const confined = parties.filter(({ rooms }) => rooms.every((room) => allowed.has(room)));
    return { ...party, splittable: true, size: confined.reduce((sum, { size }) => sum + size, 0) };
  });
  return (period) => pooled.every((party) => fitsEmptyRooms(problem, party, period));
}

function fitsEmptyRooms({ rooms }: Problem, party: Party, period: number): boolean {
  let seats = 0;
  for (const room of party.rooms) {
    if (rooms[room].closedPeriods.includes(period)) continue;
    seats = party.splittable ? seats + rooms[room].seats : rooms[room].seats;
    if (seats >= party.size) return true;
  }
  return false;
}

interface Vertex {
  exams: number[];
  costs: number[];
}

/** An exam that cannot join the rest of its group is left out, so that the rest can still be placed. */
function mergeExams(problem: Problem, examCosts: number[][], examParties: number[][]): Vertex[] {
  const periodCount = problem.periodDays.length;
  const grouped = new Set(problem.together.flat());
  const groupedCohorts = problem.cohorts.filter(({ exams }) => exams.some((exam) => grouped.has(exam)));
  const examGraph = conflictGraph(problem.examCount, groupedCohorts, (exam) =>
    grouped.has(exam) ? exam : -1,
  );
  const linksOf = Array.from({ length: problem.examCount }, (): Link[] => []);
  for (const link of problem.links) {
    for (const exam of new Set([link.first, link.second])) linksOf[exam].push(link);
  }
  const add = (a: number, b: number): number => (a === FORBIDDEN || b === FORBIDDEN ? FORBIDDEN : a + b);

  const required = new Set(problem.required);
  return togetherGroups(problem).flatMap((group) => {
    if (group.length === 1 && linksOf[group[0]].length === 0 && examParties[group[0]].length < 2) {
      const costs = examCosts[group[0]];
      return costs.some((cost) => cost !== FORBIDDEN) ? [{ exams: group, costs }] : [];
    }
    let vertex: Vertex = { exams: [], costs: new Array<number>(periodCount).fill(0) };
    for (const exam of group.toSorted((a, b) => Number(required.has(b)) - Number(required.has(a)))) {
      if (vertex.exams.some((member) => findEdge(examGraph, exam, member) >= 0)) continue;
      const exams = [...vertex.exams, exam];
      const inner = linksOf[exam].filter(
        ({ first, second }) => exams.includes(first) && exams.includes(second),
      );
      const parties = exams.flatMap((member) => examParties[member]).map((party) => problem.parties[party]);
      const hasSeats = fitTogether(problem, parties.length > 1 ? parties : []);
      const costs = vertex.costs.map((cost, period) =>
        inner.reduce(
          (sum, link) => add(sum, link.costs[period * periodCount + period]),
          hasSeats(period) ? add(cost, examCosts[exam][period]) : FORBIDDEN,
        ),
      );
      if (costs.some((cost) => cost !== FORBIDDEN)) vertex = { exams, costs };
    }
    return vertex.exams.length > 0 ? [vertex] : [];
  });
}
