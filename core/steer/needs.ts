// What candidates need of a room. Those of one paper with the same need are seated as one party.
import { groupBy } from '../collections.ts';
import type { Candidate } from '../schedule/frame.ts';
import type { Student } from '../season/model.ts';

export interface Need {
  roomKind: string;
  /** The ID of the one student, who sits alone. */
  alone: string | null;
}

export interface Party {
  need: Need;
  candidates: Candidate[];
}

/** The need of everybody who `sitsWithTheRest`. */
export const THE_REST: Need = { roomKind: '', alone: null };

export function needOf({ id, roomKind, isAlone }: Student): Need {
  return { roomKind, alone: isAlone ? id : null };
}

export const isSameNeed = (a: Need, b: Need): boolean => a.roomKind === b.roomKind && a.alone === b.alone;
export const isTheRest = (need: Need): boolean => isSameNeed(need, THE_REST);

/** A student who sits alone may still sit two papers of an accepted clash in one room. */
export const mayShare = (a: Need, b: Need): boolean => a.alone === b.alone;

/** Those with least choice first: each who sits alone, those who need a kind of room, and then the rest. */
export function partiesAmong(candidates: readonly Candidate[]): Party[] {
  const choice = (need: Need): number => (need.alone !== null ? 0 : isTheRest(need) ? 2 : 1);
  return [...groupBy(candidates, ({ student }) => (student.isAlone ? student : student.roomKind)).values()]
    .map((own) => ({ need: needOf(own[0].student), candidates: own }))
    .sort((a, b) => choice(a.need) - choice(b.need));
}
