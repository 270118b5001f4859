// The causes that are about rooms and seats, in the registrar's words.
import { counted, lengthInWords } from '../season/wording.ts';
import type { CauseOf, Seats } from './cause.ts';
import { all, type Explanation, named } from './wording.ts';

const lacking = ({ needed, available }: Seats): string => counted(needed - available, 'seat');

export function noRoom({ exams, students, roomKind }: CauseOf<'no room'>): Explanation {
  const subject = `${named(exams)} ${exams.length > 1 ? 'have' : 'has'}`;
  return roomKind === ''
    ? {
        message: `${subject} no room: every room has a kind, and a room with a kind is reserved for students who need that kind and exams that name it.`,
        cure: 'Clear the Kind of the rooms that any exam may use, or name rooms for the exams in an "only in rooms" rule.',
      }
    : {
        message: `${subject} ${counted(students.length, 'student')} needing a room of the kind "${roomKind}", and no room has that kind.`,
        cure: `Give a room the kind "${roomKind}", or change the room kind of those students.`,
      };
}

function inRooms({ rooms, seats }: CauseOf<'too large' | 'seat shortage'>): string {
  if (seats.roomKind !== '') return `rooms of the kind "${seats.roomKind}"`;
  return rooms.length > 3 ? counted(rooms.length, 'room') : all(rooms);
}

export function tooLarge(cause: CauseOf<'too large'>): Explanation {
  const { exams, rooms, seats } = cause;
  const subject =
    exams.length > 1 ? `${all(exams)} must start at the same time, and need` : `${exams[0]} needs`;
  const open = cause.someClosed ? ' open in the best period' : '';
  const supply =
    rooms.length === 0 && seats.roomKind === ''
      ? 'no room is allowed'
      : `there ${seats.available === 1 ? 'is' : 'are'} ${seats.available.toLocaleString('en')}${open} in ${inRooms(cause)}`;
  const room = seats.roomKind === '' ? 'Allow or add rooms' : `Add rooms of the kind "${seats.roomKind}"`;
  return {
    message: `${subject} ${counted(seats.needed, 'seat')}, but ${supply}.`,
    cure: `${room} with another ${lacking(seats)}${exams.length > 1 ? ', or take an exam out of the "same time" rule' : ''}.`,
  };
}

export function seatShortage(cause: CauseOf<'seat shortage'>): Explanation {
  const { exams, seats, minutes, openPeriods } = cause;
  const subject =
    minutes === undefined
      ? named(exams)
      : `${counted(exams.length, 'exam')} of ${lengthInWords(minutes)} or more`;
  const periods = `${counted(openPeriods, 'period')} ${minutes === undefined ? 'open to' : 'long enough for'} them`;
  return {
    message: `${subject} need ${counted(seats.needed, 'seat')} in ${inRooms(cause)}, and the ${periods} ${openPeriods === 1 ? 'has' : 'have'} ${seats.available.toLocaleString('en')}.`,
    cure: `Find another ${lacking(seats)}, by ${minutes === undefined ? 'opening more periods' : 'lengthening more periods'} or allowing them more rooms.`,
  };
}

export function roomsAlone(cause: CauseOf<'too few rooms alone' | 'shortage of rooms alone'>): Explanation {
  const subject = named(cause.exams);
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
