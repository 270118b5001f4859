// What the orals timetable tells its groups and examiners. A pair may meet several times, and nothing in the
// season tells those meetings apart, so each is given a number that follows it from version to version.
import { groupBy, indexBy } from '../collections.ts';
import { pairKey } from '../orals/model.ts';
import { compareNames } from '../orals/views.ts';
import { sameItems } from '../season/rows.ts';
import type { ToldMeeting } from './version.ts';

/** By `meetingKey`. */
export type ToldMeetings = ReadonlyMap<string, ToldMeeting>;
type Unnumbered = Omit<ToldMeeting, 'number'>;

/** The same for one meeting in every version, wherever it moves. */
export function meetingKey({ group, examiner, number }: ToldMeeting): string {
  return JSON.stringify([group, examiner, number]);
}

export function isAtSameTime(a: ToldMeeting, b: ToldMeeting | undefined): boolean {
  return a.start === b?.start && a.instant === b.instant && a.minutes === b.minutes;
}

/** Those of `told` that `other` lacks, or says differently. */
export function meetingsOnlyIn(told: ToldMeetings, other: ToldMeetings): ToldMeeting[] {
  return [...told].flatMap(([key, meeting]) => {
    const twin = other.get(key);
    return isAtSameTime(meeting, twin) && sameItems(meeting.students, twin!.students) ? [] : meeting;
  });
}

/** `today` is in time order. */
export function numberedMeetings(today: readonly Unnumbered[], last: ToldMeetings): ToldMeetings {
  const earlier = groupBy([...last.values()].sort(byTime), pairKey);
  const meetings = [...groupBy(today, pairKey)].flatMap(([pair, own]) =>
    numberedPair(own, earlier.get(pair) ?? []),
  );
  return indexBy(meetings, meetingKey);
}

/** One that stays keeps its number, a moved one takes that of one that went, and any other the lowest free. */
function numberedPair(today: readonly Unnumbered[], last: readonly ToldMeeting[]): ToldMeeting[] {
  const unclaimed = new Set(last);
  const stayed = today.map(({ start }) => last.find((was) => was.start === start && unclaimed.delete(was)));
  const used = new Set(last.map(({ number }) => number));
  const fresh = today.map((_, index) => index + 1).filter((number) => !used.has(number));
  const spare = [...[...unclaimed].map(({ number }) => number), ...fresh];
  return today.map((meeting, index) => ({ ...meeting, number: stayed[index]?.number ?? spare.shift()! }));
}

export function byTime(a: ToldMeeting, b: ToldMeeting): number {
  return a.start - b.start || compareNames(a.group, b.group) || compareNames(a.examiner, b.examiner);
}
