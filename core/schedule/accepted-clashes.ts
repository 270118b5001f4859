// The search cannot know whether an accepted clash will happen, so it keeps the student and their seat in
// each later paper free for as long as they would need if it did.
import { rulesOfKind } from '../rules/in-force.ts';
import type { Rule } from '../rules/rule.ts';
import { placedExamsByCode } from '../timetable/placed-exams.ts';
import type { Candidate, Frame } from './frame.ts';

export function allowForAcceptedClashes(frame: Frame, papersOf: (rule: Rule) => number[]): void {
  for (const rule of rulesOfKind(frame.musts, 'accepted clash')) {
    for (const id of rule.students) {
      const own = papersOf(rule).flatMap((paper) => {
        const candidate = frame.papers[paper].candidates.find(({ student }) => student.id === id);
        return candidate ? [{ paper, candidate }] : [];
      });
      const isSettled = own.every(({ paper }) => frame.papers[paper].heldIn);
      own.forEach(({ paper, candidate }, index) => {
        const others = own.flatMap((other) => (other.paper === paper ? [] : other.paper));
        candidate.mayClashWith = [...(candidate.mayClashWith ?? []), ...others];
        if (isSettled) candidate.minutes = minutesNow(frame, candidate);
        else if (index > 0) {
          const delay = own[index - 1].candidate.minutes + (rule.minutes ?? 0);
          candidate.minutes = Math.max(candidate.minutes, delay + candidate.ownMinutes);
        }
      });
    }
  }
}

/** From the start of the period to the student's own end, in the current timetable. */
function minutesNow({ season }: Frame, { student, code, minutes }: Candidate): number {
  const placed = placedExamsByCode(season).get(code);
  const sitting = placed?.sittings.find((each) => each.student === student);
  return placed && sitting ? sitting.end - placed.start : minutes;
}
