// What a student's access arrangements mean for their time and their room.
import type { Student } from './model.ts';

/** How long one student has for an exam of the given length, with extra time and rest breaks. */
export function ownMinutes(
  minutes: number,
  student: Pick<Student, 'extraTimePercent' | 'restMinutes'>,
): number {
  return (
    Math.ceil((minutes * (100 + student.extraTimePercent)) / 100) +
    Math.ceil((minutes * student.restMinutes) / 60)
  );
}

/** Rules about an exam's rooms, and its splits, concern only such students. The others' own needs come first. */
export function sitsWithTheRest({ roomKind, isAlone }: Student): boolean {
  return roomKind === '' && !isAlone;
}

export function hasArrangements(student: Student): boolean {
  return student.extraTimePercent > 0 || student.restMinutes > 0 || !sitsWithTheRest(student);
}
