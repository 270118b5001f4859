import type { Timetable } from '../season/model.ts';

export interface SearchOptions {
  seconds: number;
  threads: number;
  seed: number;
}

/** The best timetable so far, in the registrar's figures. Sent a few times a second. */
export interface SearchProgress {
  elapsedSeconds: number;
  unplacedExams: number;
  sameDayPairs: number;
  nextDayPairs: number;
}

export interface SearchResult {
  timetable: Timetable;
  /** Exams with candidates that were left out, each with the reason in plain words. */
  unplaced: { exam: string; reason: string }[];
  elapsedSeconds: number;
}
