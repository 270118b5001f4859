// Too few rooms for those who sit alone, in the registrar's words.
import { counted } from '../season/wording.ts';
import type { CauseOf } from './cause.ts';
import type { Explanation } from './explain.ts';

/** `subject` names the cause's exams. */
export function explainRoomsAlone(
  cause: CauseOf<'too few rooms alone' | 'shortage of rooms alone'>,
  subject: string,
): Explanation {
  const { needed, available, roomKind } = cause.alone;
  const kind = roomKind === '' ? 'without a kind' : `of the kind "${roomKind}"`;
  const add = `Add small rooms ${kind}`;
  if (cause.kind === 'shortage of rooms alone') {
    return {
      message: `${subject} need a room ${counted(needed, 'time')} for a student who sits alone, and over ${counted(cause.openPeriods, 'period')} the rooms ${kind} can be used ${counted(available, 'time')}.`,
      cure: `${add}, or open more periods to these exams.`,
    };
  }
  const have = cause.exams.length > 1 ? 'must start at the same time, and have' : 'has';
  const shortage =
    available < needed
      ? `but ${counted(available, 'room')} ${kind} ${available === 1 ? 'is' : 'are'} open to them at once`
      : `which leaves too few seats for ${counted(cause.others, 'other candidate')}`;
  return {
    message: `${subject} ${have} ${counted(needed, 'student')} who ${needed === 1 ? 'sits' : 'sit'} alone, ${shortage}.`,
    cure: `${add}: each student who sits alone takes a whole room.`,
  };
}
