import { InputError } from '../../errors.ts';
import type { Plan } from '../../season/model.ts';
import { desksOf } from '../../seating/plan.ts';

/** `B3, C4`, a block such as `A1:A4`, or `none`. Whether a single desk is on the plan is left to the plan's own check. */
export function parseDesks(text: string, size: Omit<Plan, 'blocked'>): string[] {
  if (/^(none|n\/a|0|[-–—]*)$/i.test(text)) return [];
  const desks = desksOf({ seats: 0, plan: { ...size, blocked: [] } });
  const parts = text
    .toUpperCase()
    .replace(/ *(?:[-–:]| TO ) */g, ':')
    .split(/[\s,;]+/)
    .filter(Boolean);
  const labels = parts.flatMap((part) => {
    if (!/^[A-Z]+[1-9]\d*(:[A-Z]+[1-9]\d*)?$/.test(part))
      throw new InputError(
        `"${text}" is not a list of desks. Write each one’s column letter and row number, such as "B3, C4" or "A1:A4".`,
      );
    const ends = part.split(':');
    const [from, to] = ends.map((end) => desks.find(({ label }) => label === end));
    if (!from || !to) return ends;
    const isBetween = (at: number, a: number, b: number): boolean => (at - a) * (at - b) <= 0;
    return desks
      .filter(
        ({ row, column }) => isBetween(row, from.row, to.row) && isBetween(column, from.column, to.column),
      )
      .map(({ label }) => label);
  });
  return [...new Set(labels)];
}
