// Accepted clashes: what the proofs may assume about them, and which causes one would cure.
import { cohortsOf } from '../../solver/problem.ts';
import { rulesOf, rulesOfKind } from '../rules/in-force.ts';
import { makeRule } from '../rules/rule.ts';
import { RULE_SHAPES, ruleMeaning } from '../rules/shapes.ts';
import { type CompiledSeason, compileSeason } from '../schedule/compile.ts';
import type { Frame } from '../schedule/frame.ts';
import type { Edit } from '../season/edit-schema.ts';
import type { Season, Timetable } from '../season/model.ts';
import type { Cause, SharedStudents } from './cause.ts';

/**
 * The search allows for every delay that an accepted clash could bring, which is stricter than the season.
 * A proof must be looser, so it assumes no delay, and no clash that a delay could undo.
 */
export function loosened(strict: CompiledSeason): CompiledSeason {
  const { season, musts } = strict.frame;
  if (rulesOfKind(musts, 'accepted clash').length === 0) return strict;
  const rules = season.rules.filter(({ kind }) => kind !== 'accepted clash');
  const { frame, parties, problem } = compileSeason({ ...season, rules }, heldIn(strict.frame));

  const delayable = new Map<string, number[]>();
  strict.frame.papers.forEach(({ candidates }, paper) => {
    for (const { student, mayClashWith } of candidates)
      if (mayClashWith?.length) delayable.set(student.id, [...(delayable.get(student.id) ?? []), paper]);
  });
  const groups = [...frame.papersByStudent].flatMap(([id, own]) => (delayable.has(id) ? [] : [own]));
  const unsure = new Set<string>();
  for (const [id, papers] of delayable) {
    const own = frame.papersByStudent.get(id)!;
    for (const first of own) {
      const candidate = frame.papers[first].candidates.find(({ student }) => student.id === id)!;
      const touched = papers.includes(first) ? own : papers;
      // One delay leaves the student writing at the period's start. A chain of them can clear it altogether.
      const excused = papers.length > 2 ? touched : papers.includes(first) ? papers : [];
      candidate.mayClashWith = excused;
      for (const second of touched) unsure.add(`${first} ${second}`);
      for (const second of own) if (second > first && !excused.includes(second)) groups.push([first, second]);
    }
  }
  const links = problem.links.filter(({ first, second }) => !unsure.has(`${first} ${second}`));
  return { frame, parties, problem: { ...problem, cohorts: cohortsOf(groups), links } };
}

function heldIn({ papers }: Frame): Timetable {
  return {
    placements: papers.flatMap(({ exam, heldIn }) =>
      heldIn ? { exam: exam.code, period: heldIn.name } : [],
    ),
    seats: papers.flatMap(({ candidates }) => candidates.flatMap(({ heldSeat }) => heldSeat ?? [])),
  };
}

/** The clashes whose acceptance would remove this cause. */
export function clashesToAccept(cause: Cause): SharedStudents[] {
  if (cause.kind === 'clique') return cause.shortBy === 1 && cause.lightest ? [cause.lightest] : [];
  return 'pairs' in cause ? cause.pairs : [];
}

/** One undo step. A rule that says the same and is switched off is switched on. */
export function acceptance(season: Season, clashes: readonly SharedStudents[]): Edit {
  const minutes = RULE_SHAPES['accepted clash'].numbers!.minutes!.usual;
  const edits = clashes.map(({ exams, students }) => {
    const wanted = makeRule('accepted clash', { exams: [...exams], students: [...students], minutes });
    const known = rulesOf(season).find((rule) => ruleMeaning(rule) === ruleMeaning(wanted));
    return { type: 'rule' as const, row: { ...(known ?? wanted), isOn: true } };
  });
  return { type: 'batch', description: 'Accept a clash', edits };
}
