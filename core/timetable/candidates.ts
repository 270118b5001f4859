// Who sits what: the enrolments, as the rules about papers change them.
import { compareText } from '../collections.ts';
import { codesOfPaper, examsUnder, rulesInForce, rulesOfKind } from '../rules/in-force.ts';
import { byExam, idsInOrder } from '../season/by-exam.ts';
import { perSeason, perTables } from './per-season.ts';

/**
 * The IDs of each exam's candidates, in order. An exam that nobody sits, or that is left out, is absent.
 * A student who is enrolled under several codes of one paper is a candidate under the first.
 */
export const candidatesByExam = perTables(
  ['enrolments', 'rules', 'exams'],
  (season): ReadonlyMap<string, readonly string[]> => {
    const candidates = new Map(
      [...byExam(season.enrolments)].map(([exam, rows]) => [exam, idsInOrder(rows)]),
    );
    const under = (code: string): readonly string[] => candidates.get(code) ?? [];

    const courses = rulesOfKind(rulesInForce(season), 'several papers');
    // A further paper may itself have further papers, and the rules may come in any order.
    for (let isGrowing = true; isGrowing;) {
      isGrowing = false;
      for (const { exams } of courses) {
        const takers = codesOfPaper(season, exams[0]).flatMap(under);
        for (const paper of exams.slice(1)) {
          const joined = [...new Set([...under(paper), ...takers])].sort(compareText);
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

    return new Map([...candidates].filter(([, ids]) => ids.length > 0));
  },
);

/** The codes of the exams whose candidates need no seats. */
export const examsWithoutRooms = perSeason((season): ReadonlySet<string> => examsUnder(season, 'no room'));
