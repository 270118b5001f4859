import type { History } from '../../core/protocol.ts';
import type { Season } from '../../core/season/model.ts';

export const UNDO_STEPS = 50;

export type Direction = keyof History;

/** Seasons share the rows that a change left alone, so keeping a whole one costs little. */
interface Step {
  description: string;
  season: Season;
}

/** The seasons that Undo and Redo lead to. */
export class UndoHistory {
  #steps: Record<Direction, Step[]> = { undo: [], redo: [] };

  get descriptions(): History {
    const { undo, redo } = this.#steps;
    return { undo: undo.at(-1)?.description ?? null, redo: redo.at(-1)?.description ?? null };
  }

  record(description: string, before: Season): void {
    this.#steps = {
      undo: [...this.#steps.undo, { description, season: before }].slice(-UNDO_STEPS),
      redo: [],
    };
  }

  next(direction: Direction): Season | undefined {
    return this.#steps[direction].at(-1)?.season;
  }

  /** Apart from `next`, so that a step which cannot be saved is not used up. */
  stepped(direction: Direction, from: Season): void {
    const { description } = this.#steps[direction].pop()!;
    this.#steps[direction === 'undo' ? 'redo' : 'undo'].push({ description, season: from });
  }
}
