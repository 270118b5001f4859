// Makes moves in a copy of the timetable, and finds what differs.
import { periodFor } from '../schedule/frame.ts';
import type { TimetableChange } from '../season/edit-schema.ts';
import { type Finding, isFault } from './finding.ts';
import { type Layout, NO_SEATS, type Placing } from './layout.ts';
import { withSeatsFor } from './make-way.ts';
import { roomFindings, spotsOf } from './room-findings.ts';
import { Seater } from './seater.ts';
import { timeFindings } from './time-findings.ts';
import type { Move } from './types.ts';

export interface Trial {
  before: Layout;
  after: Layout;
  /** The papers that were asked to move. */
  movers: readonly number[];
  /** Around all the papers that differ. */
  was: Finding[];
  is: Finding[];
  /** The faults that the movers have a part in, and any others that are new or worse. */
  faults: Finding[];
}

/** The paper in the period and its group at the same moment, as yet without seats. */
export function placingsFor({ ground }: Layout, paper: number, periodName: string): [number, Placing][] {
  const { period, slot } = ground.periodNamed(periodName);
  const { papers, slots } = ground.frame;
  return ground.groupOf(paper).map((member) => {
    const suitable = (): typeof period | undefined =>
      periodFor(papers[member], { ...slots[slot], periods: [period, ...slots[slot].periods] });
    return [member, { period: member === paper ? period : (suitable() ?? period), slot, seats: NO_SEATS }];
  });
}

export function moved(before: Layout, moves: readonly Move[]): { after: Layout; movers: number[] } {
  const { ground } = before;
  const placings = new Map(
    moves.flatMap(({ exam, period }) => placingsFor(before, ground.paperNamed(exam), period)),
  );
  const movers = [...placings.keys()];
  let after = before.with(placings);
  // Those that stay in their slot hold their seats until it is their turn.
  for (const [paper, { slot }] of placings) {
    const was = before.at(paper);
    if (was?.slot === slot && !was.strays) after = after.withSeats(paper, was.seats);
  }
  const size = (paper: number): number => ground.frame.papers[paper].candidates.length;
  for (const paper of movers.toSorted((a, b) => size(b) - size(a) || a - b))
    after = withSeatsFor(before, after, paper, movers);

  // A student whose other paper is now delayed holds that seat for longer, and may need another.
  for (const paper of retimed(before, after, movers)) {
    const { seats, strays } = after.at(paper)!;
    if (
      strays ||
      after.isPinned(paper) ||
      new Seater(after, paper, seats).keepSeats().seats.size === seats.size
    )
      continue;
    after = withSeatsFor(after, after, paper, movers);
  }
  return { after, movers };
}

/** The other papers in which an accepted clash gives somebody different times. */
function retimed(before: Layout, after: Layout, movers: readonly number[]): number[] {
  const { ground } = before;
  const papers = movers.flatMap((mover) =>
    ground.excused[mover].flatMap(({ student: { id } }) =>
      ground.frame.papersByStudent.get(id)!.filter((paper) => {
        const candidate = ground.candidate(paper, id);
        return (
          !movers.includes(paper) &&
          before.timesOf(paper, candidate)?.end !== after.timesOf(paper, candidate)?.end
        );
      }),
    ),
  );
  return [...new Set(papers)];
}

export function compare(before: Layout, after: Layout, movers: readonly number[]): Trial {
  const timed = [...movers, ...retimed(before, after, movers)];
  const roomed = [...new Set([...timed, ...differing(before, after)])];
  const slots = [
    ...new Set(timed.flatMap((paper) => [before, after].flatMap((each) => each.at(paper)?.slot ?? []))),
  ];
  const spots = spotsOf([before, after], roomed);
  const [was, is] = [before, after].map((layout) => [
    ...timeFindings(layout, timed, slots),
    ...roomFindings(layout, roomed, spots),
  ]);
  const nameOf = ({ kind, rule, key }: Finding): string => `${kind} ${rule?.id} ${key}`;
  const counts = new Map(was.filter(isFault).map((finding) => [nameOf(finding), finding.count]));
  const faults = is
    .filter(isFault)
    .filter(
      (fault) =>
        fault.papers.some((paper) => movers.includes(paper)) ||
        fault.count > (counts.get(nameOf(fault)) ?? 0),
    );
  return { before, after, movers, was, is, faults };
}

export function tryMoves(before: Layout, moves: readonly Move[]): Trial {
  const { after, movers } = moved(before, moves);
  return compare(before, after, movers);
}

/** The papers whose period or seats differ. */
export function differing(before: Layout, after: Layout): number[] {
  return [...after.changes.keys()].filter((paper) => {
    const [was, is] = [before.at(paper), after.at(paper)];
    if (was === is) return false;
    if (!was || !is || was.period !== is.period || was.seats.size !== is.seats.size) return true;
    return [...is.seats.values()].some(({ student, room, number }) => {
      const seat = was.seats.get(student);
      return seat?.room !== room || seat.number !== number;
    });
  });
}

export function changeOf({
  before,
  after,
  movers,
}: Pick<Trial, 'before' | 'after' | 'movers'>): TimetableChange {
  const { ground } = after;
  const papers = [...new Set([...movers, ...differing(before, after)])];
  return {
    exams: ground.codesOf(papers),
    placements: papers.flatMap((paper) =>
      ground.codesOf([paper]).map((exam) => ({ exam, period: after.at(paper)!.period.name })),
    ),
    seats: papers.flatMap((paper) => [...after.at(paper)!.seats.values()]),
  };
}
