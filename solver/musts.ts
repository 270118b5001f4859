import { FORBIDDEN, type Link, type Problem } from './problem.ts';

/** The problem's hard rules alone: every valid timetable costs nothing. */
export function mustsOf(problem: Problem): Problem {
  const bans = new Map(
    [...new Set(problem.links.map(({ costs }) => costs))].map((costs) => [
      costs,
      costs.map((cost) => Math.min(cost, 0)),
    ]),
  );
  const isMust = ({ cost }: { cost: number }): boolean => cost === FORBIDDEN;
  return {
    ...problem,
    pairCosts: problem.pairCosts.map((row) => row.map(() => 0)),
    closeness: undefined,
    periodCosts: problem.periodCosts.map((costs) => costs.map((cost) => Math.min(cost, 0))),
    links: problem.links
      .map((link): Link => ({ ...link, costs: bans.get(link.costs)! }))
      .filter(({ costs }) => costs.includes(FORBIDDEN)),
    windows: problem.windows.filter(isMust),
    caps: problem.caps.filter(isMust),
    rooms: problem.rooms.map((room) => ({ ...room, cost: 0, periodCosts: undefined })),
    parties: problem.parties.map((party) => ({ ...party, roomCosts: undefined })),
    privacies: [],
    tidiness: undefined,
    splitCost: 0,
    mixedLengthCost: 0,
  };
}
