// Who sits what: the enrolments, as the rules about papers change them.
import { compareText, groupBy } from '../collections.ts';
import { codesOfPaper, examsUnder, rulesInForce, rulesOfKind } from '../rules/in-force.ts';
import { perSeason, perTables } from './per-season.ts';

/**
 * The IDs of each exam's candidates, in order. An exam that nobody sits, or that is left out, is absent.
 * A student who is enrolled under several codes of one paper is a candidate under the first.
 */
export const candidatesByExam = perTables(
  ['enrolments', 'rules', 'exams'],
  (season): ReadonlyMap<string, readonly string[]> => {
    const groups = [...groupBy(season.enrolments, ({ exam }) => exam)];
    const candidates = new Map(groups.map(([exam, rows]) => [exam, rows.map(({ student }) => student)]));
    const under = (code: string): string[] => candidates.get(code) ?? [];

    const courses = rulesOfKind(rulesInForce(season), 'several papers');
    // A further paper may itself have further papers, and the rules may come in any order.
    for (let isGrowing = true; isGrowing;) {
      isGrowing = false;
      for (const { exams } of courses) {
        const takers = codesOfPaper(season, exams[0]).flatMap(under);
        for (const paper of exams.slice(1)) {
          const joined = [...new Set([...under(paper), ...takers])];
          isGrowing ||= joined.length > under(paper).length;
          candidates.set(paper, joined);
        }
      }
    }
    for (const code of examsUnder(season, 'same paper')) {
      const codes = codesOfPaper(season, code);
      const counted = new Set(codes.slice(0, codes.indexOf(code)).flatMap(under));
      candidates.set(
        code,
        under(code).filter((id) => !counted.has(id)),
      );
    }
    for (const code of examsUnder(season, 'left out')) candidates.delete(code);

    return new Map(
      [...candidates].filter(([, ids]) => ids.length > 0).map(([code, ids]) => [code, ids.sort(compareText)]),
    );
  },
);

/** The codes of the exams whose candidates need no seats. */
export const examsWithoutRooms = perSeason((season): ReadonlySet<string> => examsUnder(season, 'no room'));
