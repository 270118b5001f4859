// A room's plan as desks. Seats are numbered from 1 down each column in turn, passing over blocked desks.
import { InputError } from '../errors.ts';
import { columnLetter } from '../import/sheet.ts';
import type { Room } from '../season/model.ts';
import { counted, listed } from '../season/wording.ts';

export interface Desk {
  /** From 0, at the front. */
  row: number;
  /** From 0, on the left. */
  column: number;
  /** Such as `B3`. */
  label: string;
  /** Null for a blocked desk, and for an unused one: the plan has more desks than the room has seats. */
  seat: number | null;
  isBlocked: boolean;
}

/** Down each column in turn, and so in order of seat number. None without a plan. */
export function desksOf({ plan, seats }: Pick<Room, 'plan' | 'seats'>): Desk[] {
  if (!plan) return [];
  const blocked = new Set(plan.blocked);
  let numbered = 0;
  return Array.from({ length: plan.rows * plan.columns }, (_, index) => {
    const [row, column] = [index % plan.rows, Math.floor(index / plan.rows)];
    const label = `${columnLetter(column)}${row + 1}`;
    const isBlocked = blocked.has(label);
    return { row, column, label, isBlocked, seat: isBlocked || numbered === seats ? null : ++numbered };
  });
}

/** Throws unless every blocked desk is on the plan, and every seat has a desk. */
export function requireSoundPlan(room: Pick<Room, 'name' | 'plan' | 'seats'>): void {
  const { name, plan, seats } = room;
  if (!plan) return;
  const desks = desksOf(room);
  const labels = new Set(desks.map(({ label }) => label));
  const strays = plan.blocked.filter((label) => !labels.has(label));
  if (strays.length > 0) {
    throw new InputError(
      `The plan of ${name} runs from A1 to ${desks.at(-1)!.label}, so it has no desk ${listed(strays, 'or')} to block.`,
    );
  }
  const usable = desks.filter(({ isBlocked }) => !isBlocked).length;
  if (usable >= seats) return;
  const which = usable < desks.length ? 'unblocked desk' : 'desk';
  throw new InputError(
    `${name} has ${counted(seats, 'seat')}, but its plan has only ${counted(usable, which)}. Lower the seats, or enlarge the plan.`,
  );
}
