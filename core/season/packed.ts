// Enrolments, seats and drafts without their repetition, for the file and for the way to the window.
// The file's format rests on these shapes.
import { z } from 'zod';
import { groupBy, joined, memoised } from '../collections.ts';
import { byExam } from './by-exam.ts';
import type { Draft, Enrolment, Placement, Seat } from './model.ts';

const names = z.array(z.string());

/** One exam's enrolments. */
export const packedEnrolmentsSchema = z.object({ exam: z.string(), students: names });

/** One exam's seats in one room: each student has the number in the same place. */
export const packedSeatsSchema = z
  .object({ exam: z.string(), room: z.string(), students: names, numbers: z.array(z.int().min(1)) })
  .refine(({ students, numbers }) => students.length === numbers.length);

export const packedDraftSchema = z.object({
  name: z.string(),
  placements: z.array(z.object({ exam: z.string(), period: z.string() })),
  seats: z.array(packedSeatsSchema),
});

export type PackedEnrolments = z.infer<typeof packedEnrolmentsSchema>;
export type PackedSeats = z.infer<typeof packedSeatsSchema>;
export type PackedDraft = z.infer<typeof packedDraftSchema>;

// Each of these is kept for as long as what it was made from, so that what has not changed is known by identity.

const examEnrolments = memoised((rows: readonly Enrolment[]): PackedEnrolments => ({
  exam: rows[0].exam,
  students: rows.map(({ student }) => student),
}));

const examSeats = memoised((rows: readonly Seat[]): PackedSeats[] =>
  [...groupBy(rows, ({ room }) => room)].map(([room, own]) => ({
    exam: own[0].exam,
    room,
    students: own.map(({ student }) => student),
    numbers: own.map(({ number }) => number),
  })),
);

export const packEnrolments = memoised((rows: readonly Enrolment[]): PackedEnrolments[] =>
  [...byExam(rows).values()].map(examEnrolments),
);

export const packSeats = memoised((rows: readonly Seat[]): PackedSeats[] =>
  [...byExam(rows).values()].flatMap(examSeats),
);

export const packDraft = memoised(({ name, placements, seats }: Draft): PackedDraft => ({
  name,
  placements: placements as Placement[],
  seats: packSeats(seats),
}));

const enrolmentsIn = memoised(({ exam, students }: PackedEnrolments): Enrolment[] =>
  students.map((student) => ({ student, exam })),
);

const seatsIn = memoised(({ exam, room, students, numbers }: PackedSeats): Seat[] =>
  students.map((student, at) => ({ student, exam, room, number: numbers[at] })),
);

export const unpackEnrolments = (packed: readonly PackedEnrolments[]): Enrolment[] =>
  joined(packed.map(enrolmentsIn));

export const unpackSeats = (packed: readonly PackedSeats[]): Seat[] => joined(packed.map(seatsIn));

export const unpackDraft = memoised(({ name, placements, seats }: PackedDraft): Draft => ({
  name,
  placements,
  seats: unpackSeats(seats),
}));
