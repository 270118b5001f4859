// What the explanations of causes share.
import { counted, listed } from '../season/wording.ts';

export interface Explanation {
  message: string;
  cure: string;
}

/** Beyond this many, exams are counted in the message and listed beside it. */
export const MOST_NAMED = 8;

export const all = (names: readonly string[]): string => listed(names, 'and', Infinity);

export const named = (exams: readonly string[]): string =>
  exams.length > MOST_NAMED ? `These ${counted(exams.length, 'exam')}` : all(exams);
