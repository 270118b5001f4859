import type { Cause } from '../feasibility/cause.ts';
import type { Unplaced } from '../feasibility/unplaced.ts';
import type { Timetable } from '../season/model.ts';

/** Pinned exams stay where they are, whatever the scope. */
export interface SearchScope {
  /** Improves the current timetable, and moves no exam without a gain. */
  fromCurrent?: boolean;
  /** Only these exams may move. */
  only?: string[];
}

export interface SearchOptions extends SearchScope {
  seconds: number;
  /** Changes the current timetable as little as will make it valid. It may end well before `seconds`. */
  repair?: boolean;
  /** Seeks the most worth for the wishes, and only then spread. */
  wishesFirst?: boolean;
  threads: number;
  seed: number;
}

/** No complete and valid timetable of the same data is worth more to the wishes. */
export interface WishBound {
  most: number;
  /** Present if it holds only while the exams that the search could not move stay where they are. */
  assumes?: 'pins' | 'selection';
}

/** The best timetable so far, in the registrar's figures. Sent a few times a second. */
export interface SearchProgress {
  elapsedSeconds: number;
  unplacedExams: number;
  sameDayPairs: number;
  nextDayPairs: number;
  /** Only when wishes come first. */
  worth?: number;
  bound?: WishBound;
}

export interface SearchResult {
  timetable: Timetable;
  /** Exams with candidates that were left out. */
  unplaced: Unplaced[];
  /** The proofs that no complete timetable exists. They are sought only when exams are left out. */
  causes: Cause[];
  /** Only when wishes came first, and every exam was placed. */
  bound?: WishBound;
  elapsedSeconds: number;
}
