// The charts' bars as data. Each says in words what it shows, and knows the list behind it.
import { LONGEST_GAP, pairsByGap } from '../../core/review/gaps.ts';
import { loadByDay } from '../../core/review/load.ts';
import type { Season } from '../../core/season/model.ts';
import type { Sitting } from '../../core/timetable/placed-exams.ts';
import { weekdayOf } from '../dates.ts';
import type { Detail } from '../details/detail.ts';
import { counted, formatDay, formatDayOfMonth, formatWeekday } from '../format.ts';
import { dayStudentList, examList, pairList } from './lists.ts';

export interface Bar {
  /** Two short lines under the bar. */
  label: [string, string];
  value: number;
  sentence: string;
  /** Something that adds to strain. */
  isTight: boolean;
  detail: () => Detail;
}

export const LOAD_MEASURES = [
  { value: 'students', title: 'Students' },
  { value: 'exams', title: 'Exams' },
  { value: 'two in a day', title: 'Two in a day' },
] as const;

export type LoadMeasure = (typeof LOAD_MEASURES)[number]['value'];

function gapWords(days: number): [label: [string, string], when: string] {
  if (days === 0) return [['Same', 'day'], 'on the same day'];
  if (days === 1) return [['Next', 'day'], 'the next day'];
  if (days < LONGEST_GAP) return [[`${days}`, 'days'], `${days} days later`];
  return [[`${days}+`, 'days'], `${days} or more days later`];
}

export function gapBars(season: Season): Bar[] {
  return pairsByGap(season).map((pairs, days) => {
    const [label, when] = gapWords(days);
    const sentence = `${counted(pairs.length, 'time')}, a student’s next exam is ${when}`;
    return {
      label,
      value: pairs.length,
      sentence,
      isTight: days < 2,
      detail: () => pairList(sentence, pairs),
    };
  });
}

export function loadBars(season: Season, measure: LoadMeasure): Bar[] {
  const isTight = measure === 'two in a day';
  return loadByDay(season).map((day) => {
    const { date, exams } = day;
    const label: Bar['label'] = [formatWeekday(weekdayOf(date)), formatDayOfMonth(date)];
    if (measure === 'exams') {
      const sentence = `${counted(exams.length, 'exam')} on ${formatDay(date)}`;
      return {
        label,
        value: exams.length,
        sentence,
        isTight,
        detail: () => examList(sentence, exams, season),
      };
    }
    const rows = (): Sitting[][] => day.students.filter((sittings) => !isTight || sittings.length > 1);
    const value = isTight ? rows().length : day.attending;
    const what = isTight ? 'two exams or more' : 'an exam';
    const sentence = `${counted(value, 'student has', 'students have')} ${what} on ${formatDay(date)}`;
    return { label, value, sentence, isTight, detail: () => dayStudentList(sentence, rows()) };
  });
}
