// The timetable as rules see it: an exam and its cross-listed codes are one paper.
import { lazy } from '../caches.ts';
import { chunks, groupBy } from '../collections.ts';
import { codesOfPaper, papersInRule } from '../rules/in-force.ts';
import type { Rule } from '../rules/rule.ts';
import type { Period, Season } from '../season/model.ts';
import { diaries } from '../timetable/diaries.ts';
import { perSeason } from '../timetable/per-season.ts';
import { type PlacedExam, placedExams, type Sitting } from '../timetable/placed-exams.ts';
import { type Slot, slotsByStart } from './slots.ts';

export interface PlacedPaper {
  /** Its codes, as a message gives them. */
  name: string;
  /** Those that are placed and have candidates. */
  codes: string[];
  exams: PlacedExam[];
  /** That of its earliest code. Codes that are apart break "same paper". */
  period: Period;
  slot: Slot;
  minutes: number;
  candidates: number;
}

/** In time order. */
export const placedPapers = perSeason((season): readonly PlacedPaper[] =>
  [...groupBy(placedExams(season), ({ exam }) => codesOfPaper(season, exam.code)[0]).values()].map(
    (exams) => {
      const codes = exams.map(({ exam }) => exam.code);
      return {
        name: codes.join('/'),
        codes,
        exams,
        period: exams[0].period,
        slot: slotsByStart(season).get(exams[0].start)!,
        minutes: Math.max(...exams.map(({ minutes }) => minutes)),
        candidates: exams.reduce((sum, { sittings }) => sum + sittings.length, 0),
      };
    },
  ),
);

/** From every code, also one that nobody sits. */
export const papersByCode = perSeason(
  (season): ReadonlyMap<string, PlacedPaper> =>
    new Map(
      placedPapers(season).flatMap((paper) =>
        codesOfPaper(season, paper.codes[0]).map((code) => [code, paper] as const),
      ),
    ),
);

/** The placed papers that a rule is about, in its order. */
export function papersUnder(season: Season, rule: Rule): PlacedPaper[] {
  return papersInRule(season, rule).flatMap(([code]) => papersByCode(season).get(code) ?? []);
}

/** One student's, by the start of their periods. */
export interface StudentPapers {
  id: string;
  papers: readonly PlacedPaper[];
}

/** Few enough to be read within a frame. */
const STUDENTS_A_BATCH = 2000;

/** Those who sit two papers or more, in batches. Each is made when it is first asked for. */
export const studentBatches = perSeason((season): (() => readonly StudentPapers[])[] => {
  const byCode = papersByCode(season);
  const papersOf = (sittings: readonly Sitting[]): StudentPapers => ({
    id: sittings[0].student.id,
    papers: sittings.map(({ exam }) => byCode.get(exam.code)!).sort((a, b) => a.slot.index - b.slot.index),
  });
  return chunks(diaries(season), STUDENTS_A_BATCH).map((batch) =>
    lazy(() => batch.filter(({ length }) => length > 1).map(papersOf)),
  );
});

export const codesOf = (papers: readonly PlacedPaper[]): string[] => papers.flatMap(({ codes }) => codes);
