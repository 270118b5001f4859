// The search cannot know whether an accepted clash will happen, so it keeps the student and their seat in
// each later paper free for as long as they would need if it did.
import { placedExamsByCode } from '../timetable/placed-exams.ts';
import { acceptances } from '../timetable/supervision.ts';
import type { Candidate, Frame } from './frame.ts';

interface Sat {
  paper: number;
  candidate: Candidate;
  /** Of the slots that the paper may use. */
  starts: number[];
}

export function allowForAcceptedClashes(frame: Frame, startsOf: (paper: number) => number[]): void {
  for (const [id, { order, pauseBetween }] of acceptances(frame.season)) {
    const all = (frame.papersByStudent.get(id) ?? []).map((paper): Sat => {
      const candidate = frame.papers[paper].candidates.find(({ student }) => student.id === id)!;
      return { paper, candidate, starts: startsOf(paper) };
    });
    const own = order.flatMap((code) =>
      all.flatMap((sat) => (sat.paper === frame.paperIndex.get(code) ? { ...sat, code } : [])),
    );
    const isSettled = own.every(({ paper }) => frame.papers[paper].heldIn);

    own.forEach((later, index) => {
      const strangers = all.filter(({ paper }) =>
        own.every((other) => other.paper !== paper || pauseBetween(other.code, later.code) === undefined),
      );
      for (const earlier of own.slice(0, index)) {
        const pause = pauseBetween(earlier.code, later.code);
        if (pause === undefined) continue;
        (later.candidate.mayClashWith ??= []).push(earlier.paper);
        (earlier.candidate.mayClashWith ??= []).push(later.paper);
        const delayed = earlier.candidate.minutes + pause + later.candidate.ownMinutes;
        if (!isSettled && !couldBeDelayed(later, earlier, delayed, strangers)) continue;
        later.candidate.minutes = Math.max(later.candidate.minutes, delayed);
        (later.candidate.waitsFor ??= []).push(earlier.paper);
        if (isSettled) (earlier.candidate.waitsFor ??= []).push(later.paper);
      }
    });
    if (isSettled) for (const { candidate } of own) candidate.minutes = minutesNow(frame, candidate);
  }
}

/** Not if the two can never meet, or if the delay would always run into another paper that cannot move. */
function couldBeDelayed(later: Sat, earlier: Sat, minutes: number, strangers: readonly Sat[]): boolean {
  const immovable = strangers.flatMap(({ starts }) => (starts.length === 1 ? starts : []));
  return later.starts.some(
    (start) =>
      earlier.starts.some((first) => first <= start && start < first + earlier.candidate.minutes) &&
      !immovable.some((next) => start < next && next < start + minutes),
  );
}

/** From the start of the period to the student's own end, in the current timetable. */
function minutesNow({ season }: Frame, { student, code, minutes }: Candidate): number {
  const placed = placedExamsByCode(season).get(code);
  const sitting = placed?.sittings.find((each) => each.student === student);
  return placed && sitting ? sitting.end - placed.start : minutes;
}
