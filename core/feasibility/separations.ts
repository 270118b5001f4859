// The rules that stop exams from starting together, whether or not they share students.
import { groupBy } from '../collections.ts';
import type { CompiledSeason } from '../schedule/compile.ts';
import { rulesOfKind } from '../rules/in-force.ts';
import type { Rule } from '../rules/rule.ts';
import { papersOf } from '../schedule/frame.ts';
import { pairTerms } from '../schedule/terms/pairs.ts';
import { sitsWithTheRest } from '../season/arrangements.ts';
import { APART_RULES } from './evidence.ts';

/** No two of the papers may start together. */
export interface Separation {
  papers: number[];
  rule: Rule;
}

export function separationsOf(compiled: CompiledSeason): Separation[] {
  const { frame } = compiled;
  const sets = frame.musts
    .filter(({ kind }) => APART_RULES.includes(kind) && kind !== 'immediately after')
    .map((rule) => ({ papers: papersOf(frame, rule), rule }));
  // "Immediately after" binds only neighbours in its list.
  const neighbours = pairTerms({
    ...frame,
    musts: rulesOfKind(frame.musts, 'immediately after'),
    preferences: [],
  }).flatMap(({ rule, pairs }) => pairs.map((papers) => ({ papers, rule })));
  return [...sets, ...neighbours, ...roomRivals(compiled)];
}

/** An exam that has its only room to itself cannot start with another that has only that room. */
function roomRivals({ frame, parties }: CompiledSeason): Separation[] {
  const tied = parties.filter(
    ({ rooms, candidates }) => rooms.length === 1 && sitsWithTheRest(candidates[0].student),
  );
  const roomOf = new Map(tied.map(({ exam, rooms }) => [exam, rooms[0]]));
  const papersByRoom = groupBy(roomOf.keys(), (paper) => roomOf.get(paper));
  return rulesOfKind(frame.musts, 'room to themselves').flatMap((rule) => {
    const owners = papersOf(frame, rule);
    return owners.flatMap((owner) =>
      (papersByRoom.get(roomOf.get(owner)) ?? [])
        .filter((other) => !owners.includes(other))
        .map((other) => ({ papers: [owner, other], rule })),
    );
  });
}
