// Turns a season into the solver's problem.
import { FORBIDDEN, plainProblem, type Problem } from '../../solver/problem.ts';
import { InputError } from '../errors.ts';
import type { Season } from '../season/model.ts';
import { STRAIN } from '../season/strain.ts';
import { type Frame, frameOf, papersOf, periodFor, rulesOfKind } from './frame.ts';
import { overrunLinks, ruleLinks } from './links.ts';
import { partiesOf, type SeasonParty } from './parties.ts';

const COST_OF_STRAIN = 10;
/** What one student pays for two exams this many calendar days apart. */
const COST_BY_DAYS_APART = [STRAIN.sameDay * COST_OF_STRAIN, STRAIN.nextDay * COST_OF_STRAIN];
/** One more room for an exam weighs as much as two students with exams on consecutive days. */
const SPLIT_COST = 20;

export interface CompiledSeason {
  frame: Frame;
  parties: SeasonParty[];
  problem: Problem;
}

export function compileSeason(season: Season): CompiledSeason {
  if (season.enrolments.length === 0)
    throw new InputError('There are no enrolments to schedule. Import or add some first.');
  if (season.periods.length === 0)
    throw new InputError('The season has no periods to put exams in. Add some first.');

  const frame = frameOf(season);
  const { papers, slots } = frame;
  const papersByStudent = papersOfStudents(frame);
  const parties = partiesOf(frame);
  const closures = rulesOfKind(season.rules, 'room closed');

  const problem: Problem = {
    ...plainProblem(papers.length, slots.length, papersByStudent.values()),
    periodDays: slots.map(({ day }) => day),
    pairCosts: slots.map((a) =>
      slots.map((b) => (a === b ? 0 : (COST_BY_DAYS_APART[Math.abs(a.day - b.day)] ?? 0))),
    ),
    periodCosts: papers.map((paper) => slots.map((slot) => (periodFor(paper, slot) ? 0 : FORBIDDEN))),
    together: rulesOfKind(season.rules, 'same time').map((rule) => papersOf(frame, rule)),
    links: [...ruleLinks(frame), ...overrunLinks(frame, papersByStudent)],
    rooms: frame.rooms.map(({ name, seats }) => {
      const closed = new Set(closures.flatMap(({ rooms, periods }) => (rooms.includes(name) ? periods : [])));
      const closedPeriods = slots.flatMap(({ periods }, index) =>
        periods.some((period) => closed.has(period.name)) ? [index] : [],
      );
      return { seats, cost: 0, closedPeriods };
    }),
    // The problem is copied to every thread, so the candidates stay behind.
    parties: parties.map(({ exam, size, rooms, splittable, company, minutes, overstays }) => ({
      exam,
      size,
      rooms,
      splittable,
      company,
      minutes,
      overstays,
    })),
    splitCost: SPLIT_COST,
  };
  return { frame, parties, problem };
}

function papersOfStudents({ papers }: Frame): Map<string, number[]> {
  const byStudent = new Map<string, number[]>();
  papers.forEach(({ candidates }, paper) => {
    for (const { student } of candidates) {
      const own = byStudent.get(student.id);
      if (own) own.push(paper);
      else byStudent.set(student.id, [paper]);
    }
  });
  return byStudent;
}
