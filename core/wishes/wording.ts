import type { WishBound } from '../schedule/search-types.ts';
import type { Share } from './shares.ts';

/** Such as `Worth 412; no timetable can exceed 418.` The opening states the worth. */
export function worthSentence(
  worth: number,
  bound?: WishBound,
  opening = `Worth ${worth.toLocaleString('en')}`,
): string {
  if (!bound) return `${opening}.`;
  const held = { pins: 'the pinned exams', selection: 'the pinned and unselected exams' };
  const proviso = bound.assumes ? ` while ${held[bound.assumes]} stay where they are` : '';
  return worth >= bound.most
    ? `${opening}, which is the most possible${proviso}.`
    : `${opening}; no timetable can exceed ${bound.most.toLocaleString('en')}${proviso}.`;
}

export function departmentName({ department }: Share): string {
  return department || 'No department';
}
