// One-line descriptions that several screens use.
import type { Student } from '../core/season/model.ts';
import type { PlacedExam, Sitting } from '../core/timetable/placed-exams.ts';
import { facts, formatTimeRange } from './format.ts';

/** It goes under the student's name, or under their ID when they have no name. */
export function describeStudent({ id, name, programme, extraTimePercent, roomKind }: Student): string {
  return facts(
    name && id,
    programme,
    extraTimePercent > 0 && `${extraTimePercent}% extra time`,
    roomKind && `Room kind: ${roomKind}`,
  );
}

export function describeTimes({ period, start, end }: Sitting | PlacedExam): string {
  return formatTimeRange(period, end - start);
}

export function describeRooms({ rooms }: PlacedExam): string {
  return rooms.map(({ room }) => room).join(', ');
}
