// The events that each student, room, invigilator, group and examiner is given. No time is in an exam's or a
// meeting's key, so a moved one replaces its old event.
import { groupBy } from '../collections.ts';
import { NO_ROOM, SUPERVISED } from '../documents/notes.ts';
import { lengthInWords, listed } from '../season/wording.ts';
import { NOTHING_TOLD, type Told, type ToldExam, type ToldSitting } from '../versions/told.ts';
import { meetingKey, meetingsOnlyIn } from '../versions/told-meetings.ts';
import type { ToldDuty, ToldMeeting } from '../versions/version.ts';
import type { EventContent } from './icalendar.ts';

export const AUDIENCES = ['students', 'rooms', 'invigilators', 'groups', 'examiners'] as const;
export type Audience = (typeof AUDIENCES)[number];

export interface OwnEvent {
  /** A student's ID, or any other owner's name. */
  owner: string;
  /** Tells the event from its owner's others, in every version. */
  key: string;
  content: EventContent;
}

const MINUTE = 60_000;

/** The events of `told`, less those that it plainly shares with `except`. */
export function eventsIn(told: Told, audience: Audience, except = NOTHING_TOLD): OwnEvent[] {
  if (audience === 'invigilators')
    return [...told.duties].flatMap(([key, duty]) => (except.duties.has(key) ? [] : dutyEvent(duty)));
  const exams = [...told.exams.values()].filter((exam) => exam !== except.exams.get(exam.code));
  if (audience === 'rooms') return exams.flatMap(roomEvents);
  const meetings = meetingsOnlyIn(told.meetings, except.meetings);
  if (audience === 'students') return [...exams.flatMap(studentEvents), ...meetings.flatMap(oralEvents)];
  return meetings.map((meeting) => {
    const { group, examiner } = meeting;
    return meetingEvent(meeting, audience === 'groups' ? group : examiner, `${group} with ${examiner}`);
  });
}

function meetingEvent(meeting: ToldMeeting, owner: string, summary: string): OwnEvent {
  const { group, examiner, instant, minutes } = meeting;
  const description = `Group: ${group}\nExaminer: ${examiner}`;
  const content = { start: instant, end: instant + minutes * MINUTE, summary, location: '', description };
  return { owner, key: meetingKey(meeting), content };
}

function oralEvents(meeting: ToldMeeting): OwnEvent[] {
  return meeting.students.map((id) => meetingEvent(meeting, id, `Oral with ${meeting.examiner}`));
}

const summaryOf = ({ code, title }: ToldExam): string => `Exam: ${code} ${title}`.trim();

function studentEvents(exam: ToldExam): OwnEvent[] {
  const summary = summaryOf(exam);
  return exam.sittings.map((sitting) => {
    const { student, room, seat, delay, minutes, isSupervised } = sitting;
    const start = exam.instant + delay * MINUTE;
    const description = [
      `Student ID: ${student}`,
      `Length: ${lengthInWords(minutes)}${allowances(sitting)}`,
      ...(exam.needsRoom ? [] : [NO_ROOM]),
      ...(isSupervised ? [SUPERVISED] : []),
    ].join('\n');
    const location = room === null ? '' : `${room}, seat ${seat}`;
    const content = { start, end: start + minutes * MINUTE, summary, location, description };
    return { owner: student, key: exam.code, content };
  });
}

function allowances({ hasExtraTime, hasRestBreaks }: ToldSitting): string {
  const names = [...(hasExtraTime ? ['extra time'] : []), ...(hasRestBreaks ? ['rest breaks'] : [])];
  return names.length > 0 ? `, with your ${listed(names)}` : '';
}

/** The room is taken until its last candidate ends. */
function roomEvents(exam: ToldExam): OwnEvent[] {
  return [...groupBy(exam.sittings, ({ room }) => room)].flatMap(([room, sittings]) => {
    if (room === null) return [];
    const minutes = sittings.reduce((most, each) => Math.max(most, each.delay + each.minutes), 0);
    const content = {
      start: exam.instant,
      end: exam.instant + minutes * MINUTE,
      summary: summaryOf(exam),
      location: room,
      description: `Candidates: ${sittings.length}`,
    };
    return { owner: room, key: exam.code, content };
  });
}

/** A duty is known by its start, since periods can be named afresh. */
function dutyEvent({ invigilator, room, start, instant, minutes, exams }: ToldDuty): OwnEvent {
  const content = {
    start: instant,
    end: instant + minutes * MINUTE,
    summary: `Invigilation: ${room}`,
    location: room,
    description: `Exams: ${exams.join(', ')}`,
  };
  return { owner: invigilator, key: String(start), content };
}
