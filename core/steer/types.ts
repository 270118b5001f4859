// What the board can ask about a timetable. Exams, periods, rooms and students go by their own names.
import type { TimetableChange } from '../season/edit-schema.ts';
import type { Period } from '../season/model.ts';

export interface Move {
  exam: string;
  period: string;
}

/** Something that must not be. */
export interface Block {
  kind: 'clash' | 'too long' | 'rule' | 'seats';
  sentence: string;
  /** Null unless the kind is `rule`, and null for the must that keeps exams clear of orals. */
  ruleId: number | null;
  /** The other exams that have a part in it. */
  exams: string[];
  students: string[];
}

/** Something that gets better or worse, but is allowed. */
export interface Effect {
  kind: 'preference' | 'accepted clash' | 'split';
  sentence: string;
  ruleId: number | null;
  /** More breaks of the rule, or fewer if negative. Otherwise supervised students, or rooms. */
  change: number;
  /** The change as the search weighs it. */
  cost: number;
  /** The other exams that have a part in it. */
  exams: string[];
  /** Those who are worse off. */
  students: string[];
  /** Those who are better off. */
  relieved: string[];
}

/** What a move would do. */
export interface Outcome {
  blocks: Block[];
  /** The weightiest first. */
  effects: Effect[];
  /** Short enough for a cell of the board. */
  summary: string;
  /** The sum of the effects' costs: below 0 is better than now. */
  cost: number;
  /** Other exams that would keep their period but change rooms, to make way. */
  reroomed: string[];
}

export type Tone = 'current' | 'blocked' | 'better' | 'same' | 'worse';

/** The current period's blocks are the faults that the exam has now. */
export interface Hint extends Outcome {
  period: string;
  isCurrent: boolean;
  tone: Tone;
  /** The cheapest of the other periods that have no block. */
  isBest: boolean;
  /** The rooms that the exam would have, the fullest first. */
  rooms: string[];
}

export interface Hints {
  exam: string;
  /** The other exams that move with it: cross-listed, or bound to start at the same time. */
  movesWith: string[];
  /** For every period, in time order. None for an exam that nobody sits. */
  hints: Hint[];
  /** One sentence that answers "Why here?", with any period in the reader's own words. */
  verdict(inWords: (period: Period) => string): string;
}

/** A chain of moves that has no block. The move that was asked for comes first. */
export interface Suggestion extends Outcome {
  moves: Move[];
  change: TimetableChange;
}

export interface Suggestions {
  /** The best first. */
  chains: Suggestion[];
  /** Why there is none, and otherwise null. */
  reason: string | null;
}

export interface RoomChoice {
  room: string;
  kind: string;
  seats: number;
  /** For the whole of the exam's time, counting the seats that it has itself as free. */
  freeSeats: number;
  /** How many of the exam's candidates are there now. */
  seated: number;
  /** The other exams there at the time. */
  sharedWith: string[];
  /** What speaks against the room. */
  objections: { sentence: string; ruleId: number | null; isMust: boolean }[];
}

/** A change of rooms within a period. */
export interface RoomChange extends Outcome {
  change: TimetableChange;
  /** How many candidates are left without a seat. */
  shortfall: number;
}

export interface RoomSwap extends RoomChange {
  /** The other exam, and the rooms that it gives up. */
  exam: string;
  rooms: string[];
}

export interface Steering {
  /** Works out who sits where in a period, which hints would otherwise do for every period at once. */
  prepare(period: string): void;
  hintsFor(exam: string): Hints;
  /**
   * Rooms and seats follow, and so do the exams that move with these. A move to the current period seats
   * the candidates who have no seat. Where seats run out, candidates are left without.
   */
  changeFor(moves: readonly Move[]): TimetableChange;
  suggestionsFor(exam: string, period: string): Suggestions;
  /** Every room by name. None for an exam that has no period or needs no room. */
  roomChoicesFor(exam: string): RoomChoice[];
  /** Fills the rooms in the order given. Students who need a kind of room that is not among them stay put. */
  changeForRooms(exam: string, rooms: readonly string[]): RoomChange;
  /** Another room for one of its candidates who sits alone. Nobody else moves. */
  changeForOneAlone(exam: string, student: string, room: string): RoomChange;
  /** An exchange of rooms with each other exam of the period, those without a block first. */
  roomSwapsFor(exam: string, onlyIn?: string): RoomSwap[];
}
