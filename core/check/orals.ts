import { groupBy } from '../collections.ts';
import { sittingsDuringOrals } from '../orals/check.ts';
import type { Season } from '../season/model.ts';
import { listed, periodWords } from '../season/wording.ts';
import { type Fault, fault } from './fault.ts';

/** One for each exam and each oral that some of its candidates have meanwhile. */
export function examsDuringOrals(season: Season): Fault[] {
  return [...groupBy(sittingsDuringOrals(season), ({ oral }) => oral)].flatMap(([oral, rows]) =>
    [...groupBy(rows, ({ sitting }) => sitting.exam.code)].map(([code, own]) => {
      const students = own.map(({ sitting }) => sitting.student.id);
      return fault(
        'during oral',
        { exams: [code], students, period: own[0].sitting.period.name },
        `${listed(students)} would sit ${code} during the oral of ${oral.group} with ${oral.examiner} on ${periodWords(oral.period)}.`,
      );
    }),
  );
}
