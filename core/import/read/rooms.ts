import { InputError } from '../../errors.ts';
import type { Plan } from '../../season/model.ts';
import { requireSoundPlan } from '../../seating/plan.ts';
import { parseDesks } from '../values/desks.ts';
import { isFiller } from '../values/identifiers.ts';
import { parseSeats, parseWholeIn } from '../values/numbers.ts';
import type { Cells } from './cells.ts';
import type { Draft } from './draft.ts';
import type { Ledger } from './ledger.ts';
import { addRow, readTable, required } from './lists.ts';

const LONGEST_SIDE = 200;

export function readRooms(ledger: Ledger, draft: Draft): void {
  const inSeason = new Map(draft.season?.rooms.map(({ name, plan }) => [name, plan]));
  readTable(ledger, (cells, row) => {
    const name = required(cells.text(row, 'room'), 'room');
    const seats = parseSeats(required(cells.text(row, 'seats'), 'seats'));
    const entry = draft.rooms.find(name);
    const earlier = entry?.details.plan;
    const known = earlier ?? inSeason.get(entry?.name ?? name) ?? null;
    const plan = planIn(cells, row, known, ledger);
    if (earlier && plan && JSON.stringify(earlier) !== JSON.stringify(plan))
      throw new InputError(`${name} has another plan in an earlier row. Correct one of them.`);
    requireSoundPlan({ name, seats, plan: plan ?? known });
    const kind = cells.text(row, 'room-kind') || undefined;
    const building = cells.text(row, 'building') || undefined;
    return addRow(draft.rooms, name, { seats, kind, building, plan }, ledger, row);
  });
}

/** A plan of the size that is already known keeps its blocked desks, unless the row names others. */
function planIn(cells: Cells, row: number, known: Plan | null, ledger: Ledger): Plan | undefined {
  const sides = ['rows', 'columns'] as const;
  const blocked = cells.text(row, 'blocked', ',');
  const isBlank = (text: string): boolean => isFiller(text, true);
  if (sides.every((side) => isBlank(cells.text(row, side))) && isBlank(blocked)) return undefined;
  if (sides.some((side) => cells.columns(side).length === 0)) {
    ledger.warn('plan', 'A plan of desks needs columns for both "Rows" and "Columns", so none is read.', row);
    return undefined;
  }
  const [rows, columns] = sides.map((side) =>
    parseWholeIn(required(cells.text(row, side), side), side, 1, LONGEST_SIDE),
  );
  if (blocked === '' && known?.rows === rows && known.columns === columns) return known;
  return { rows, columns, blocked: parseDesks(blocked, { rows, columns }) };
}
