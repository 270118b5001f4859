// What changed in the orals between two versions, for groups and examiners and for the students in groups.
import type { ChangedSitting, Place } from './changes.ts';
import { byTime, isAtSameTime, meetingKey, meetingsOnlyIn, type ToldMeetings } from './told-meetings.ts';
import type { ToldMeeting } from './version.ts';

/** `before` is null for a meeting that is new, and `after` for one that has left the timetable. */
export interface ChangedMeeting {
  group: string;
  examiner: string;
  kind: 'Added' | 'Removed' | 'Time';
  before: Place | null;
  after: Place | null;
}

interface Differing {
  was?: ToldMeeting;
  is?: ToldMeeting;
}

/** In time order. */
function differing(before: ToldMeetings, after: ToldMeetings): Differing[] {
  const gone = [...before].flatMap(([key, meeting]) => (after.has(key) ? [] : meeting));
  return [...meetingsOnlyIn(after, before), ...gone]
    .sort(byTime)
    .map(meetingKey)
    .map((key) => ({ was: before.get(key), is: after.get(key) }));
}

function placeOf(meeting: ToldMeeting | undefined): Place | null {
  if (!meeting) return null;
  return { start: meeting.start, end: meeting.start + meeting.minutes, room: null, seat: null };
}

function changeOf({ was, is }: Differing): ChangedMeeting[] {
  const meeting = is ?? was;
  if (!meeting || (was && isAtSameTime(was, is))) return [];
  const { group, examiner } = meeting;
  const kind = !was ? 'Added' : !is ? 'Removed' : 'Time';
  return [{ group, examiner, kind, before: placeOf(was), after: placeOf(is) }];
}

export function changedMeetings(before: ToldMeetings, after: ToldMeetings): ChangedMeeting[] {
  return differing(before, after).flatMap(changeOf);
}

/** With each student's ID. For one who joins or leaves a group, its meetings are added or removed. */
export function changedOrals(before: ToldMeetings, after: ToldMeetings): [string, ChangedSitting][] {
  return differing(before, after).flatMap(({ was, is }) => {
    const [left, came] = [new Set(was?.students), new Set(is?.students)];
    return [...new Set([...left, ...came])].flatMap((id) =>
      changeOf({ was: left.has(id) ? was : undefined, is: came.has(id) ? is : undefined }).map(
        ({ examiner, kind, before, after }): [string, ChangedSitting] => [
          id,
          { code: `Oral with ${examiner}`, title: '', kind, before, after },
        ],
      ),
    );
  });
}
