// The figures by which a timetable is judged, and which of two has the better.
import { countBreaks } from '../check/breaks.ts';
import { checkTimetable } from '../check/check-timetable.ts';
import { spreadFigures } from '../check/spread.ts';
import { rulesInForce } from '../rules/in-force.ts';
import { isMust, STRENGTHS, type Rule } from '../rules/rule.ts';
import type { Season } from '../season/model.ts';
import { placedExams, unplacedExams } from '../timetable/placed-exams.ts';

export const FIGURES = {
  placed: (season) => placedExams(season).length,
  unplaced: (season) => unplacedExams(season).length,
  faults: (season) => checkTimetable(season).length,
  'same day': (season) => spreadFigures(season).studentsSameDay.length,
  'next day': (season) => spreadFigures(season).studentsNextDay.length,
  'three in 24 hours': (season) => spreadFigures(season).studentsThreeIn24Hours.length,
  strain: (season) => spreadFigures(season).strain,
  'split exams': (season) => spreadFigures(season).splitExams.length,
} satisfies Record<string, (season: Season) => number>;

export type FigureName = keyof typeof FIGURES;

/** One count in two timetables. */
export interface Contest {
  counts: [number, number];
  /** The index of the better count; null for a tie. */
  better: 0 | 1 | null;
}

function contest(counts: [number, number], isMoreBetter = false): Contest {
  if (counts[0] === counts[1]) return { counts, better: null };
  return { counts, better: counts[0] > counts[1] === isMoreBetter ? 0 : 1 };
}

export function compareFigure(name: FigureName, first: Season, second: Season): Contest {
  return contest([FIGURES[name](first), FIGURES[name](second)], name === 'placed');
}

const firmestFirst = (a: { rule: Rule }, b: { rule: Rule }): number =>
  STRENGTHS.indexOf(a.rule.strength) - STRENGTHS.indexOf(b.rule.strength);

/** For two timetables of the same data: each rule in force that either breaks, the firmest first. */
export function compareBreaks(first: Season, second: Season): (Contest & { rule: Rule })[] {
  return rulesInForce(first)
    .map((rule) => ({ rule, ...contest([countBreaks(first, rule), countBreaks(second, rule)]) }))
    .filter(({ counts }) => counts[0] + counts[1] > 0)
    .sort(firmestFirst);
}

export function preferencesInForce(season: Season): Rule[] {
  return rulesInForce(season).filter((rule) => !isMust(rule));
}

/** The firmest first, and then the most broken. */
export function brokenPreferences(season: Season): { rule: Rule; breaks: number }[] {
  return preferencesInForce(season)
    .map((rule) => ({ rule, breaks: countBreaks(season, rule) }))
    .filter(({ breaks }) => breaks > 0)
    .sort((a, b) => firmestFirst(a, b) || b.breaks - a.breaks);
}
