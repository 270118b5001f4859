// The DIMACS colouring format: `p edge VERTICES EDGES`, then `e A B` for each edge.
import { plainProblem } from '../../solver/problem.ts';
import { InputError } from '../errors.ts';
import { fieldsOf, type Instance, linesOf, MOST_EXAMS, wholeNumber, writePeriods } from './instance.ts';

export function dimacsInstance(text: string, periodCount: number): Instance {
  const lines = linesOf(text);
  const header = lines.find((line) => fieldsOf(line)[0] === 'p');
  if (!header) throw new InputError('it has no "p edge" line to give the number of vertices.');
  const vertexCount = wholeNumber(fieldsOf(header)[2], header, 1, MOST_EXAMS);
  const edges = lines.flatMap((line) => {
    // Comments, the header and vertex weights.
    if (/^[cpn]/.test(line.text)) return [];
    const [kind, ...ends] = fieldsOf(line);
    if (kind !== 'e') throw new InputError(`line ${line.number}: an edge such as "e 1 2" is needed.`);
    const [a, b] = [0, 1].map((at) => wholeNumber(ends[at], line, 1, vertexCount));
    if (a === b)
      throw new InputError(`line ${line.number}: vertex ${a} is joined to itself, so it can have no colour.`);
    return [[a - 1, b - 1]];
  });
  return {
    problem: plainProblem(vertexCount, periodCount, edges),
    write: writePeriods,
    score: (cost) => cost,
  };
}
