// A draft as one row, with its timetable as JSON.
import { z } from 'zod';
import type { Draft } from '../../core/season/model.ts';
import type { Row } from './tables.ts';

const storedSchema = z.object({
  placements: z.array(z.tuple([z.string(), z.string()])),
  seats: z.array(z.tuple([z.string(), z.string(), z.string(), z.int()])),
});

/** Every save compares all rows, and a draft is large, so each is written out only once. */
const rows = new WeakMap<Draft, Row>();

export function draftRow(draft: Draft): Row {
  const row = rows.get(draft) ?? {
    name: draft.name,
    timetable: JSON.stringify({
      placements: draft.placements.map(({ exam, period }) => [exam, period]),
      seats: draft.seats.map(({ student, exam, room, number }) => [student, exam, room, number]),
    }),
  };
  rows.set(draft, row);
  return row;
}

export function draftOf(row: Row): Draft {
  const { placements, seats } = storedSchema.parse(JSON.parse(String(row.timetable)));
  const draft = {
    name: String(row.name),
    placements: placements.map(([exam, period]) => ({ exam, period })),
    seats: seats.map(([student, exam, room, number]) => ({ student, exam, room, number })),
  };
  rows.set(draft, row);
  return draft;
}
