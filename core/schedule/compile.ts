// Turns a season into the solver's problem.
import {
  type Cap,
  cohortsOf,
  FORBIDDEN,
  plainProblem,
  type Privacy,
  type Problem,
  type Room,
  type Window,
} from '../../solver/problem.ts';
import { InputError } from '../errors.ts';
import { rulesOfKind } from '../rules/in-force.ts';
import { isMust, type Rule } from '../rules/rule.ts';
import { sitsWithTheRest } from '../season/arrangements.ts';
import type { Season, Timetable } from '../season/model.ts';
import { candidatesByExam } from '../timetable/candidates.ts';
import { costOfBreak, SPLIT_COST, TIDINESS } from './costs.ts';
import { type Frame, frameOf, papersOf, periodFor, timingCost } from './frame.ts';
import { acceptedClashLinks, gapLinks, overrunLinks, ruleLinks } from './links.ts';
import { partiesOf, type SeasonParty, solverParty } from './parties.ts';
import { capTerms } from './terms/caps.ts';
import { closuresOf } from './terms/rooms.ts';
import { type GapTerm, gapTerms, windowTerms } from './terms/spacing.ts';

export interface CompiledSeason {
  frame: Frame;
  parties: SeasonParty[];
  problem: Problem;
}

/** `held` is the part of the timetable that must stay as it is. */
export function compileSeason(season: Season, held?: Timetable): CompiledSeason {
  if (season.enrolments.length === 0)
    throw new InputError('There are no enrolments to schedule. Import or add some first.');
  if (candidatesByExam(season).size === 0)
    throw new InputError('Every exam is left out by a rule, so there is nothing to schedule.');
  if (season.periods.length === 0)
    throw new InputError('The season has no periods to put exams in. Add some first.');

  const frame = frameOf(season, held);
  const { papers, slots } = frame;
  const parties = partiesOf(frame);
  const gaps = gapTerms(frame);
  const pairCosts = slots.map((_, a) =>
    slots.map((_, b) =>
      costOf(gaps.filter((gap) => isForAll(gap) && gap.isTooClose(a, b)).map(({ rule }) => rule)),
    ),
  );

  const problem: Problem = {
    ...plainProblem(papers.length, slots.length, clashGroups(frame)),
    periodDays: slots.map(({ day }) => day),
    pairCosts,
    closeness: gaps.length > 0 ? closenessOf(frame) : undefined,
    periodCosts: periodCostsOf(frame),
    required: papers.flatMap(({ heldIn }, paper) => (heldIn ? paper : [])),
    together: rulesOfKind(frame.musts, 'same time').map((rule) => papersOf(frame, rule)),
    links: [
      ...ruleLinks(frame),
      ...overrunLinks(frame),
      ...gaps.filter((gap) => !isForAll(gap)).flatMap((gap) => gapLinks(frame, gap)),
      ...acceptedClashLinks(frame, pairCosts),
    ],
    windows: windowsOf(frame),
    caps: capsOf(frame),
    rooms: roomsOf(frame),
    parties: parties.map(solverParty),
    privacies: privaciesOf(frame, parties),
    splitCost: SPLIT_COST,
    tidiness: parties.length > 0 ? { ...TIDINESS, buildings: buildingsOf(frame) } : undefined,
  };
  return { frame, parties, problem };
}

const costOf = (rules: readonly Rule[]): number => rules.reduce((sum, rule) => sum + costOfBreak(rule), 0);
const costOrBan = (rule: Rule): number => (isMust(rule) ? FORBIDDEN : costOfBreak(rule));

/** Such a preference costs the search nothing extra: it is part of the one matrix of pair costs. */
function isForAll({ rule, students, papers }: GapTerm): boolean {
  return !isMust(rule) && students === null && papers === null;
}

/** Sets of papers that may not start together: each student's, or their pairs if some clashes are accepted. */
function clashGroups({ papers, papersByStudent }: Frame): number[][] {
  const excused = new Map<string, Map<number, number[]>>();
  papers.forEach(({ candidates }, paper) => {
    for (const { student, mayClashWith } of candidates) {
      if (mayClashWith)
        excused.set(student.id, (excused.get(student.id) ?? new Map()).set(paper, mayClashWith));
    }
  });
  return [...papersByStudent].flatMap(([id, own]) => {
    const accepted = excused.get(id);
    if (!accepted) return [own];
    return own.flatMap((first, index) =>
      own
        .slice(index + 1)
        .flatMap((second) => (accepted.get(first)?.includes(second) ? [] : [[first, second]])),
    );
  });
}

/** Falls ever more slowly with the days between, so that the narrowest gaps are widened first. */
function closenessOf({ slots }: Frame): number[][] {
  return slots.map((a) => slots.map((b) => Math.round(1e9 / (1 + Math.abs(a.day - b.day)) ** 3)));
}

function periodCostsOf({ papers, slots }: Frame): number[][] {
  return papers.map((paper) =>
    slots.map((slot) => {
      const period = periodFor(paper, slot);
      return period ? timingCost(paper, period) : FORBIDDEN;
    }),
  );
}

function windowsOf(frame: Frame): Window[] {
  return windowTerms(frame).map(({ rule, most, reach, students }) => {
    const busy = [...frame.papersByStudent].flatMap(([id, own]) =>
      own.length > most && (students?.has(id) ?? true) ? [own] : [],
    );
    return { cohorts: cohortsOf(busy), most, reach, cost: costOrBan(rule) };
  });
}

function capsOf(frame: Frame): Cap[] {
  return capTerms(frame).map(({ rule, loads, most }) => ({
    loads: frame.papers.map((_, paper) => loads.get(paper) ?? 0),
    most,
    cost: costOrBan(rule),
  }));
}

function roomsOf(frame: Frame): Room[] {
  return frame.rooms.map((room) => ({
    seats: room.seats,
    cost: 0,
    closedPeriods: closuresOf(frame, frame.musts, room).flatMap((rules, slot) =>
      rules.length > 0 ? slot : [],
    ),
    periodCosts: closuresOf(frame, frame.preferences, room).map(costOf),
  }));
}

/** Rooms without a building count as one. */
function buildingsOf({ rooms }: Frame): number[] {
  const names = rooms.map(({ building }) => building);
  return names.map((name) => names.indexOf(name));
}

function privaciesOf(frame: Frame, parties: readonly SeasonParty[]): Privacy[] {
  return rulesOfKind(frame.preferences, 'room to themselves').map((rule) => {
    const papers = new Set(papersOf(frame, rule));
    return {
      owners: parties.flatMap(({ exam, candidates }, party) =>
        papers.has(exam) && sitsWithTheRest(candidates[0].student) ? party : [],
      ),
      guests: parties.flatMap(({ exam, candidates }, party) =>
        papers.has(exam) && !sitsWithTheRest(candidates[0].student) ? party : [],
      ),
      cost: costOfBreak(rule),
    };
  });
}
