// Enrolments, seats and drafts without their repetition, for the file and for the way to the window.
// The file's format rests on these shapes.
import { z } from 'zod';
import { memoised } from '../caches.ts';
import { groupBy, joined } from '../collections.ts';
import { longList } from '../long-list.ts';
import { byExam, idsInOrder } from './by-exam.ts';
import type { Draft, Enrolment, Placement, Season, Seat } from './model.ts';

const names = longList<string>((id) => typeof id === 'string');
const numbers = longList<number>((number) => Number.isInteger(number) && Number(number) > 0);

/** One exam's enrolments. */
export const packedEnrolmentsSchema = z
  .object({ exam: z.string(), students: names })
  .refine(({ students }) => students.length > 0);

/** One exam's seats in one room: each student has the number in the same place. */
export const packedSeatsSchema = z
  .object({ exam: z.string(), room: z.string(), students: names, numbers })
  .refine(({ students, numbers }) => students.length > 0 && students.length === numbers.length);

export const packedDraftSchema = z.object({
  name: z.string(),
  placements: z.array(z.object({ exam: z.string(), period: z.string() })),
  seats: z.array(packedSeatsSchema),
});

type PackedEnrolments = z.infer<typeof packedEnrolmentsSchema>;
type PackedSeats = z.infer<typeof packedSeatsSchema>;
type PackedDraft = z.infer<typeof packedDraftSchema>;

export interface PackedSeason extends Omit<Season, 'enrolments' | 'seats' | 'drafts'> {
  readonly enrolments: readonly PackedEnrolments[];
  readonly seats: readonly PackedSeats[];
  readonly drafts: readonly PackedDraft[];
}

// Each of these is kept for as long as what it was made from, so that what has not changed is known by identity.

const examEnrolments = memoised((rows: readonly Enrolment[]): PackedEnrolments => ({
  exam: rows[0].exam,
  // Sorted now, they are quick to sort on opening.
  students: idsInOrder(rows),
}));

const examSeats = memoised((rows: readonly Seat[]): PackedSeats[] =>
  [...groupBy(rows, ({ room }) => room)].map(([room, own]) => ({
    exam: own[0].exam,
    room,
    students: own.map(({ student }) => student),
    numbers: own.map(({ number }) => number),
  })),
);

const packEnrolments = memoised((rows: readonly Enrolment[]): PackedEnrolments[] =>
  [...byExam(rows).values()].map(examEnrolments),
);

const packSeats = memoised((rows: readonly Seat[]): PackedSeats[] =>
  [...byExam(rows).values()].flatMap(examSeats),
);

const packDraft = memoised(({ name, placements, seats }: Draft): PackedDraft => ({
  name,
  placements: placements as Placement[],
  seats: packSeats(seats),
}));

const packDrafts = memoised((drafts: readonly Draft[]) => drafts.map(packDraft));

export function packSeason(season: Season): PackedSeason {
  const { enrolments, seats, drafts } = season;
  return {
    ...season,
    enrolments: packEnrolments(enrolments),
    seats: packSeats(seats),
    drafts: packDrafts(drafts),
  };
}

const enrolmentsIn = memoised(({ exam, students }: PackedEnrolments): Enrolment[] =>
  students.map((student) => ({ student, exam })),
);

const seatsIn = memoised(({ exam, room, students, numbers }: PackedSeats): Seat[] =>
  students.map((student, at) => ({ student, exam, room, number: numbers[at] })),
);

const unpackEnrolments = memoised((packed: readonly PackedEnrolments[]) => joined(packed.map(enrolmentsIn)));

const unpackSeats = memoised((packed: readonly PackedSeats[]) => joined(packed.map(seatsIn)));

const unpackDraft = memoised((draft: PackedDraft): Draft => ({ ...draft, seats: unpackSeats(draft.seats) }));

const unpackDrafts = memoised((drafts: readonly PackedDraft[]) => drafts.map(unpackDraft));

/** Packing the result gives the same rows in the same order, which patches count on. */
export function unpackSeason(packed: PackedSeason): Season {
  const { enrolments, seats, drafts } = packed;
  return {
    ...packed,
    enrolments: unpackEnrolments(enrolments),
    seats: unpackSeats(seats),
    drafts: unpackDrafts(drafts),
  };
}
