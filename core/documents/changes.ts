// What changed since the version before: a notice for everyone, and a list of the students to tell.
import { indexBy } from '../collections.ts';
import { partiesByName } from '../orals/views.ts';
import type { Student } from '../season/model.ts';
import { clockDate } from '../season/time.ts';
import { counted } from '../season/wording.ts';
import { rollOf } from '../timetable/roll.ts';
import {
  type ChangedExam,
  type ChangedSitting,
  type ExamSlot,
  latestChanges,
  type Place,
} from '../versions/changes.ts';
import type { ChangedMeeting } from '../versions/meeting-changes.ts';
import type { Document, Scope } from './document.ts';
import { DATE, examInWords, STUDENT, TIMES } from './fields.ts';
import { allows } from './filter.ts';
import { bold, type Content, joined, lines, userText } from './html.ts';
import { type Field, listing } from './listing.ts';
import { subjectsOf } from './offered.ts';
import { shortDate, timeSpan } from './when.ts';

type Slot = ExamSlot | Place;
type Move = { before: Slot | null; after: Slot | null };
type Change = Pick<ChangedExam, 'code' | 'title'> & Move;

const NO_EARLIER_VERSION =
  'There is no earlier version to compare with. Whatever changes after version 1 is listed here.';

const roomsOf = (slot: Slot): string[] =>
  'rooms' in slot ? slot.rooms : slot.room === null ? [] : [slot.room];
const seatOf = (slot: Slot): number | null => ('seat' in slot ? slot.seat : null);

/** A change concerns the day and the room that were left, as well as the new ones. */
function changeKeeper({ season, filter }: Scope): (change: Change, programme: string) => boolean {
  const exams = indexBy(season.exams, ({ code }) => code);
  return ({ code, before, after }, programme) =>
    allows(filter.department, exams.get(code)?.department ?? '') &&
    allows(filter.programme, programme) &&
    [before, after].some(
      (slot) =>
        slot !== null &&
        allows(filter.day, clockDate(slot.start)) &&
        (filter.room === undefined || roomsOf(slot).includes(filter.room)),
    );
}

/** Given what it was, whatever is new is in bold. */
function slotInWords(slot: Slot, was: Slot | null = slot): Content {
  const stressed = (words: Content, isSame: boolean): Content => (isSame ? words : bold(words));
  const time = `${shortDate(clockDate(slot.start))}, ${timeSpan(slot)}`;
  const [seat, oldRooms] = [seatOf(slot), was ? roomsOf(was) : []];
  const places = roomsOf(slot).map((room) =>
    stressed(
      joined([userText(room), seat && `seat ${seat}`], ', '),
      oldRooms.includes(room) && seatOf(was!) === seat,
    ),
  );
  return lines([stressed(time, was?.start === slot.start && was.end === slot.end), ...places]);
}

const ROOM: Field<Slot> = { header: 'Room', value: (slot) => roomsOf(slot).join('; ') };
const SEAT: Field<Slot> = { header: 'Seat', type: 'number', value: seatOf };

/** One column on paper, and in a workbook `Was date`, `Was start` and so on. */
function slotFields(header: 'Was' | 'Now', place: Field<Slot>[]): Field<Move>[] {
  const slotOf = (change: Move): Slot | null => (header === 'Was' ? change.before : change.after);
  const parts: Field<Slot>[] = [DATE, ...TIMES.slice(1), ...place];
  return [
    {
      header,
      width: 51.5,
      show: (change) => {
        const slot = slotOf(change);
        if (header === 'Was') return slot ? slotInWords(slot) : '–';
        return slot ? slotInWords(slot, change.before) : bold('Removed');
      },
    },
    ...parts.map((part): Field<Move> => ({
      header: `${header} ${part.header.toLowerCase()}`,
      type: part.type,
      value: (change) => {
        const slot = slotOf(change);
        return slot && part.value!(slot);
      },
    })),
  ];
}

const CODE_AND_TITLE: Field<Change>[] = [
  { header: 'Exam code', value: ({ code }) => code },
  { header: 'Title', value: ({ title }) => title },
];

/** It may be pinned up, so it has no student's name. */
export function changeNotice(scope: Scope): Document {
  const has = subjectsOf(scope.season);
  if (!has.orals) return examNotice(scope);
  if (!has.exams) return meetingNotice(scope);
  const [exams, meetings] = [examNotice(scope), meetingNotice(scope)];
  return {
    sheets: [...exams.sheets, ...meetings.sheets],
    table: exams.table,
    secondTable: () => ({ name: 'Changed meetings', ...meetings.table!() }),
    whenEmpty: [...new Set([exams.whenEmpty, meetings.whenEmpty])].join(' '),
  };
}

/** A meeting is in no department and no room. */
function meetingNotice({ season, filter }: Scope): Document {
  const changes = latestChanges(season);
  const isOfProgramme = (group: string): boolean =>
    filter.programme === undefined ||
    (partiesByName(season).get(group)?.students ?? []).some(
      ({ programme }) => programme === filter.programme,
    );
  const rows = (changes?.meetings ?? []).filter(
    ({ group, before, after }) =>
      filter.department === undefined &&
      filter.room === undefined &&
      isOfProgramme(group) &&
      [before, after].some((slot) => slot !== null && allows(filter.day, clockDate(slot.start))),
  );
  const words = {
    heading: 'Changes to the timetable of meetings',
    lead: `${counted(rows.length, 'meeting')} changed since version ${changes?.from}`,
  };
  return listing<ChangedMeeting>({
    groups: [{ rows, words: () => words }],
    fields: [
      { header: 'Group', width: 0, value: ({ group }) => group, show: ({ group }) => bold(userText(group)) },
      { header: 'Examiner', width: 0, value: ({ examiner }) => examiner },
      { header: 'Change', width: 19, value: ({ kind }) => kind },
      ...slotFields('Was', []),
      ...slotFields('Now', []),
    ],
    whenEmpty: changes ? `No meeting has changed since version ${changes.from}.` : NO_EARLIER_VERSION,
  });
}

function examNotice(scope: Scope): Document {
  const [changes, keeps, students] = [latestChanges(scope.season), changeKeeper(scope), rollOf(scope.season)];
  const rows = (changes?.exams ?? []).filter((exam) => {
    const programmes = exam.students.map((id) => students.get(id)?.programme ?? '');
    return (programmes.length > 0 ? programmes : ['']).some((programme) => keeps(exam, programme));
  });
  const words = {
    heading: 'Changes to the exam timetable',
    lead: `${counted(rows.length, 'exam')} changed since version ${changes?.from}`,
    note: 'Your own timetable has your own times, room and seat.',
  };
  return listing<ChangedExam>({
    groups: [{ rows, words: () => words }],
    fields: [
      { header: 'Exam', width: 0, show: examInWords },
      ...CODE_AND_TITLE,
      { header: 'Change', width: 19, value: ({ kind }) => kind },
      ...slotFields('Was', [ROOM]),
      ...slotFields('Now', [ROOM]),
    ],
    whenEmpty: changes
      ? `No exam’s time or rooms have changed since version ${changes.from}.`
      : NO_EARLIER_VERSION,
  });
}

export function studentsToTell(scope: Scope): Document {
  const [changes, keeps] = [latestChanges(scope.season), changeKeeper(scope)];
  // A student is told of all their changes at once, whichever of them the filter chose.
  const students = (changes?.students ?? []).filter(({ student, changes: own }) =>
    own.some((change) => keeps(change, student.programme)),
  );
  const rows = students.flatMap(({ student, changes: own }) => own.map((change) => ({ ...change, student })));
  const lead = `${counted(students.length, 'student')} with a change since version ${changes?.from}`;
  return listing<ChangedSitting & { student: Student }>({
    groups: [{ rows, words: () => ({ lead }) }],
    fields: [
      ...STUDENT,
      { header: 'Exam', width: 0, show: ({ code }) => userText(code) },
      ...CODE_AND_TITLE,
      { header: 'Change', width: 18, value: ({ kind }) => kind },
      ...slotFields('Was', [ROOM, SEAT]),
      ...slotFields('Now', [ROOM, SEAT]),
    ],
    whenEmpty: changes
      ? `Nothing has changed for any student since version ${changes.from}.`
      : NO_EARLIER_VERSION,
  });
}
