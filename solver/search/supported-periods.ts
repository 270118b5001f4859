// Rules out each period in which a vertex would break a link wherever the other end went. Without this,
// both ends can sit where no single move mends their link, however high its weight rises.
import { FORBIDDEN, type Link } from '../problem.ts';

/** Vertices whose links cannot all hold keep every period, since one of them will be left out. */
export function supportedPeriods(periodCosts: readonly number[][], links: readonly Link[]): number[][] {
  const linksOf = periodCosts.map((): Link[] => []);
  for (const link of links) for (const end of [link.first, link.second]) linksOf[end].push(link);
  const result = [...periodCosts];
  const seen = new Set<number>();

  for (const root of periodCosts.keys()) {
    if (seen.has(root) || linksOf[root].length === 0) continue;
    const component = new Set([root]);
    for (const vertex of component)
      for (const { first, second } of linksOf[vertex]) component.add(first).add(second);
    for (const vertex of component) seen.add(vertex);
    if (!narrow(result, linksOf, new Set(component)))
      for (const vertex of component) result[vertex] = periodCosts[vertex];
  }
  return result;
}

/** False as soon as a vertex has no period left. `changed` is worked through, and grows on the way. */
function narrow(periodCosts: number[][], linksOf: readonly Link[][], changed: Set<number>): boolean {
  for (const vertex of changed) {
    changed.delete(vertex);
    const count = periodCosts[vertex].length;
    const open = [...periodCosts[vertex].keys()].filter(
      (period) => periodCosts[vertex][period] !== FORBIDDEN,
    );
    if (open.length === 0) return false;
    for (const { first, second, costs } of linksOf[vertex]) {
      const other = vertex === first ? second : first;
      const isLost = (cost: number, period: number): boolean =>
        cost !== FORBIDDEN &&
        open.every(
          (own) => costs[vertex === first ? own * count + period : period * count + own] === FORBIDDEN,
        );
      if (!periodCosts[other].some(isLost)) continue;
      periodCosts[other] = periodCosts[other].map((cost, period) =>
        isLost(cost, period) ? FORBIDDEN : cost,
      );
      changed.add(other);
    }
  }
  return true;
}
