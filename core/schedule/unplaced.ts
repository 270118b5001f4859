// Why the search left an exam out, as far as the exam and the finished timetable show it.
import { FORBIDDEN, type Solution, UNPLACED } from '../../solver/problem.ts';
import { counted, listed } from '../season/wording.ts';
import type { CompiledSeason } from './compile.ts';
import { type Paper, papersOf, rulesOfKind } from './frame.ts';
import type { SearchResult } from './search-types.ts';

export function unplacedOf(compiled: CompiledSeason, solution: Solution): SearchResult['unplaced'] {
  return compiled.frame.papers.flatMap((paper, index) => {
    if (solution.periods[index] !== UNPLACED) return [];
    const reason =
      noPeriod(compiled, index) ??
      noRoom(compiled, index) ??
      sameTimeClash(compiled, paper) ??
      crowdedOut(compiled, solution, index);
    return [{ exam: paper.exam.code, reason }];
  });
}

function noPeriod({ frame, problem }: CompiledSeason, index: number): string | undefined {
  if (problem.periodCosts[index].some((cost) => cost !== FORBIDDEN)) return undefined;
  const { minutes } = frame.papers[index];
  const longest = Math.max(...frame.season.periods.map((period) => period.minutes));
  return minutes > longest
    ? `It lasts ${minutes} minutes, and the longest period has ${longest}.`
    : `Its "only in periods" rules leave no period of at least ${minutes} minutes.`;
}

function noRoom({ frame, parties }: CompiledSeason, index: number): string | undefined {
  for (const { exam, size, rooms, roomKind } of parties) {
    if (exam !== index) continue;
    const seats = rooms.reduce((sum, room) => sum + frame.rooms[room].seats, 0);
    if (seats >= size) continue;
    const which = roomKind === '' ? 'the rooms that it may use' : `rooms of the kind "${roomKind}"`;
    return `It needs ${counted(size, 'seat')} in ${which}, which have ${seats}.`;
  }
  return undefined;
}

function sameTimeClash({ frame }: CompiledSeason, paper: Paper): string | undefined {
  const own = new Set(paper.candidates.map(({ student }) => student.id));
  for (const rule of rulesOfKind(paper.rules, 'same time')) {
    for (const other of papersOf(frame, rule).map((index) => frame.papers[index])) {
      const both = other.candidates.map(({ student }) => student.id).filter((id) => own.has(id));
      if (other === paper || both.length === 0) continue;
      return `It must start with ${other.exam.code}, and ${counted(both.length, 'student')} would sit both: ${listed(both)}.`;
    }
  }
  return undefined;
}

function crowdedOut({ problem }: CompiledSeason, { periods }: Solution, index: number): string {
  const busy = new Set(
    problem.cohorts.flatMap(({ exams }) => (exams.includes(index) ? exams.map((exam) => periods[exam]) : [])),
  );
  const allowed = problem.periodCosts[index].flatMap((cost, period) => (cost === FORBIDDEN ? [] : [period]));
  const clashing = allowed.filter((period) => busy.has(period)).length;
  const obstacles = [
    ...(clashing > 0 ? [`its students have another exam in ${clashing}`] : []),
    ...(clashing < allowed.length ? [`seats or rules stand in the way in ${allowed.length - clashing}`] : []),
  ];
  return `No place was found. Of the ${counted(allowed.length, 'period')} that it may use, ${obstacles.join(', and ')}.`;
}
