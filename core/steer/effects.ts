// What a trial makes better and worse, in the registrar's words.
import { compareText, groupBy } from '../collections.ts';
import type { Rule } from '../rules/rule.ts';
import { ruleSentence } from '../rules/sentences.ts';
import { counted, listed } from '../season/wording.ts';
import { roomsOf } from './bookings.ts';
import { type Finding, isFault, unitCost } from './finding.ts';
import { THE_REST } from './needs.ts';
import { suffers } from './student-findings.ts';
import type { Trial } from './trial.ts';
import type { Effect } from './types.ts';

export interface WordedEffect {
  effect: Effect;
  /** For a cell of the board. */
  summary: string;
}

type Figures = Omit<Effect, 'sentence' | 'kind'>;
type Words = { sentence: string; summary: string };

/** The weightiest first. */
export function effectsOf(trial: Trial): WordedEffect[] {
  const [was, is] = [trial.was, trial.is].map((findings) =>
    groupBy(
      findings.filter((finding) => !isFault(finding)),
      ({ rule }) => rule,
    ),
  );
  return [...new Set([...is.keys(), ...was.keys()])]
    .flatMap((rule): WordedEffect[] => {
      const [gone, come] = [was.get(rule) ?? [], is.get(rule) ?? []];
      const { kind } = come[0] ?? gone[0];
      const figures = figuresOf(trial, gone, come);
      const isSupervised =
        kind === 'accepted clash' &&
        come.some(({ papers }) => papers.some((paper) => trial.movers.includes(paper)));
      if (figures.change === 0 && figures.students.length === 0 && !isSupervised) return [];
      const { sentence, summary } = !rule
        ? splitWords(trial, figures, [...come, ...gone])
        : kind === 'accepted clash'
          ? supervisionWords(figures, come)
          : preferenceWords(trial, rule, figures);
      return [
        {
          effect: { ...figures, kind: kind === 'rule' ? 'preference' : (kind as Effect['kind']), sentence },
          summary,
        },
      ];
    })
    .sort((a, b) => Math.abs(b.effect.cost) - Math.abs(a.effect.cost));
}

function figuresOf({ after, movers }: Trial, gone: readonly Finding[], come: readonly Finding[]): Figures {
  const byStudent = new Map<string, number>();
  const byPaper = new Map<number, number>();
  let change = 0;
  const tally = ({ count, students, papers }: Finding, sign: number): void => {
    change += sign * count;
    for (const id of students) byStudent.set(id, (byStudent.get(id) ?? 0) + (sign * count) / students.length);
    for (const paper of papers) byPaper.set(paper, (byPaper.get(paper) ?? 0) + sign * count);
  };
  for (const finding of gone) tally(finding, -1);
  for (const finding of come) tally(finding, 1);
  const [students, relieved]: string[][] = [[], []];
  for (const [id, net] of byStudent) if (net !== 0) (net > 0 ? students : relieved).push(id);
  const others = [...byPaper].filter(([paper, net]) => net !== 0 && !movers.includes(paper));
  const sample = come[0] ?? gone[0];
  return {
    ruleId: sample.rule?.id ?? null,
    change,
    cost: change * unitCost(sample),
    exams: after.ground.codesOf(others.map(([paper]) => paper)).sort(compareText),
    students: students.sort(compareText),
    relieved: relieved.sort(compareText),
  };
}

/** `3 more students`, `1 fewer room`. */
function moreOrFewer(change: number, noun: string): string {
  return counted(Math.abs(change), `${change > 0 ? 'more' : 'fewer'} ${noun}`);
}

function splitWords({ before, after }: Trial, { change }: Figures, findings: readonly Finding[]): Words {
  const parts = [...new Set(findings.flatMap(({ papers }) => papers))].flatMap((paper) => {
    const [was, is] = [before, after].map((layout) => roomsOf(layout, paper, THE_REST).length);
    const instead = was > 0 ? ` instead of ${was}` : '';
    return was === is
      ? []
      : `${after.ground.frame.papers[paper].exam.code} is in ${counted(is, 'room')}${instead}`;
  });
  return { sentence: `${listed(parts)}.`, summary: moreOrFewer(change, 'room') };
}

function supervisionWords({ change, relieved }: Figures, come: readonly Finding[]): Words {
  const freed = relieved.length > 0 ? [`Supervision is no longer needed for ${listed(relieved)}.`] : [];
  return {
    sentence: [...come.map(({ words }) => words!()), ...freed].join(' '),
    summary: `${change === 0 ? counted(come.length, 'student') : moreOrFewer(change, 'student')} supervised`,
  };
}

/** What the students of a spacing rule have. */
function plightOf({ kind, count, hours, days }: Rule): string | undefined {
  switch (kind) {
    case 'not back to back':
      return 'back to back';
    case 'not same day':
      return 'twice in a day';
    case 'not consecutive days':
      return 'on consecutive days';
    case 'not evening then morning':
      return 'evening then morning';
    case 'exams in hours':
      return `with ${count! + 1} exams in ${counted(hours!, 'hour')}`;
    case 'exams in days':
      return `with ${count! + 1} exams in ${counted(days!, 'day')}`;
    default:
      return undefined;
  }
}

function preferenceWords(
  { before, after }: Trial,
  rule: Rule,
  { change, students, relieved }: Figures,
): Words {
  if (rule.kind === 'wishes') {
    const summary = `Wishes ${change > 0 ? 'lose' : 'gain'} ${counted(Math.abs(change), 'point')}`;
    return { summary, sentence: `${summary}.` };
  }
  const sides = [
    students.length > 0 && `worse for ${counted(students.length, 'student')}`,
    relieved.length > 0 && `better for ${counted(relieved.length, 'student')}`,
  ].filter(Boolean);
  const detail = sides.length > 0 ? ` (in all, ${sides.join(' and ')})` : '';
  const breaks = change === 0 ? 'As many breaks' : moreOrFewer(change, 'break');
  const plight = plightOf(rule);
  if (!plight) {
    const summary = change === 0 ? 'No change overall' : `${breaks} of a preference`;
    return { summary, sentence: `${breaks} of a preference${detail}: ${ruleSentence(rule)}` };
  }

  // A student may have several breaks, so students are counted only as they gain their first or lose their last.
  const heads =
    students.filter((id) => !suffers(before, rule, id)).length -
    relieved.filter((id) => !suffers(after, rule, id)).length;
  const inCases = change === 0 ? 'As many cases' : moreOrFewer(change, 'case');
  const isInStudents = heads * change > 0;
  const summary = `${isInStudents ? moreOrFewer(heads, 'student') : inCases} ${plight}`;
  const isScoped = [rule.exams, rule.departments, rule.students, rule.programmes].some(
    ({ length }) => length > 0,
  );
  // "7 fewer students" has said already that it is better for 7.
  const isSaid = isInStudents && students.length + relieved.length === Math.abs(heads);
  // Without a word on why, the two figures would seem not to add up to the first.
  const isRepeated = isInStudents && students.length - relieved.length !== heads;
  const explained = isRepeated
    ? ` (counting those it happens to more than once, ${sides.join(' and ')})`
    : detail;
  return {
    summary,
    sentence: `${summary}${isSaid ? '' : explained}${isScoped ? `: ${ruleSentence(rule)}` : '.'}`,
  };
}
