// A trial's faults, in the registrar's words.
import { compareText, groupBy } from '../collections.ts';
import { ruleSentence } from '../rules/sentences.ts';
import { ORALS_RULE } from '../schedule/terms/orals.ts';
import { counted, listed } from '../season/wording.ts';
import type { Finding } from './finding.ts';
import type { Trial } from './trial.ts';
import type { Block } from './types.ts';

const ORDER: readonly Finding['kind'][] = ['too long', 'clash', 'rule', 'seats'];

/** One for each two exams that clash and for each rule, the gravest first. */
export function blocksOf(trial: Trial): Block[] {
  const { ground } = trial.after;
  const faults = trial.faults.toSorted(
    (a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind) || b.count - a.count,
  );
  return [...groupBy(faults, (fault) => fault.rule ?? fault).values()].map((own) => {
    const papers = own.flatMap(({ papers, rivals = [] }) => [...papers, ...rivals]);
    const students = [...new Set(own.flatMap((fault) => fault.students))].sort(compareText);
    return {
      kind: own[0].kind as Block['kind'],
      sentence: sentenceOf(trial, own[0], students),
      ruleId: own[0].rule === ORALS_RULE ? null : (own[0].rule?.id ?? null),
      exams: ground.codesOf(papers.filter((paper) => !trial.movers.includes(paper))).sort(compareText),
      students,
    };
  });
}

function sentenceOf({ after }: Trial, { rule, words, papers }: Finding, students: readonly string[]): string {
  if (words) return words();
  const who = counted(students.length, 'student');
  if (rule) return `Breaks a must${students.length > 0 ? ` for ${who}` : ''}: ${ruleSentence(rule)}`;
  const [first, second] = papers
    .map((paper) => ({ code: after.ground.frame.papers[paper].exam.code, slot: after.at(paper)!.slot }))
    .sort((a, b) => a.slot - b.slot);
  const one = students.length === 1;
  return first.slot === second.slot
    ? `${who} ${one ? 'has' : 'have'} ${listed([first.code, second.code])} at the same time.`
    : `${who} ${one ? 'is' : 'are'} not finished with ${first.code} when ${second.code} starts.`;
}

/** The gravest kind of block. A clash is one student with two exams at once. */
export function blockSummary(
  blocks: readonly { kind: Block['kind']; students: readonly string[] }[],
): string {
  const { kind } = blocks[0];
  const own = blocks.filter((block) => block.kind === kind);
  const students = own.reduce((sum, block) => sum + block.students.length, 0);
  switch (kind) {
    case 'too long':
      return 'Too long';
    case 'clash':
      return `${students.toLocaleString('en')} ${students === 1 ? 'clash' : 'clashes'}`;
    case 'rule':
      return own.length === 1 ? 'Breaks a must' : `Breaks ${own.length} musts`;
    case 'seats':
      return `${counted(students, 'seat')} short`;
  }
}
