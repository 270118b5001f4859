// One-line descriptions that several screens use.
import type { Student } from '../core/season/model.ts';
import type { PlacedExam, Sitting } from '../core/timetable/placed-exams.ts';
import { facts, formatTimeRange } from './format.ts';

/** It goes under the student's name, or under their ID when they have no name. */
export function describeStudent(student: Student): string {
  return facts(student.name && student.id, student.programme, describeArrangements(student));
}

export function describeArrangements({ extraTimePercent, restMinutes, roomKind, isAlone }: Student): string {
  return facts(
    extraTimePercent > 0 && `${extraTimePercent}% extra time`,
    restMinutes > 0 && `Rest ${restMinutes} min an hour`,
    roomKind && `Room kind: ${roomKind}`,
    isAlone && 'Room alone',
  );
}

export function describeTimes({ period, start, end }: Sitting | PlacedExam): string {
  return formatTimeRange(period, end - start);
}

export function describeRooms({ rooms }: PlacedExam): string {
  return rooms.map(({ room }) => room).join(', ');
}
