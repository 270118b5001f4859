// Rules about which rooms a paper uses.
import { memoised } from '../../caches.ts';
import { groupBy } from '../../collections.ts';
import { rulesOfKind } from '../../rules/in-force.ts';
import type { Rule } from '../../rules/rule.ts';
import type { Room } from '../../season/model.ts';
import type { Frame, Paper } from '../frame.ts';

const roomsByKind = memoised(({ rooms }: Frame) => groupBy(rooms.keys(), (room) => rooms[room].kind));

/** Thousands of papers share the one list, which is then copied to a thread only once. */
export const roomsOfKind = (frame: Frame, kind: string): number[] => roomsByKind(frame).get(kind) ?? [];

/**
 * The rooms open to those of a paper's candidates who need this kind. A student's own kind comes before
 * every rule. The others use rooms without a kind, and those that a rule names for them.
 */
export function roomsFor(frame: Frame, paper: Paper, roomKind: string): number[] {
  const naming = rulesOfKind([...paper.rules, ...paper.preferences], 'only in rooms');
  const isRuled = naming.length > 0 || rulesOfKind(paper.rules, 'not in rooms').length > 0;
  if (roomKind !== '' || !isRuled) return roomsOfKind(frame, roomKind);
  const suits = (room: Room): boolean =>
    (room.kind === '' || naming.some(({ rooms }) => rooms.includes(room.name))) &&
    rulesAgainstRoom(paper.rules, room).length === 0;
  return [...frame.rooms.keys()].filter((room) => suits(frame.rooms[room]));
}

/** Those of a paper's rules that its ordinary candidates would break, once each, by using the room. */
export function rulesAgainstRoom(rules: readonly Rule[], { name }: Room): Rule[] {
  return rules.filter(({ kind, rooms }) =>
    kind === 'only in rooms' ? !rooms.includes(name) : kind === 'not in rooms' && rooms.includes(name),
  );
}

/** For each slot, those of the rules that close the room then. */
export function closuresOf({ slots }: Frame, rules: readonly Rule[], room: Room): Rule[][] {
  const closures = rulesOfKind(rules, 'room closed').filter(({ rooms }) => rooms.includes(room.name));
  return slots.map((slot) =>
    closures.filter(({ periods }) => slot.periods.some(({ name }) => periods.includes(name))),
  );
}
