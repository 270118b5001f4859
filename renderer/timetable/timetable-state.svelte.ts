import { NO_FILTER, type Filter } from './filter.ts';

/** Where the user is on the Timetable screen, kept while they visit the others. */
export class TimetableState {
  view = $state<'day' | 'room' | 'student' | 'exam'>('day');
  /** The day that the view by room shows. */
  date = $state<string>();
  student = $state<string>();
  filter = $state<Filter>({ ...NO_FILTER });
  /** Exam codes, the latest last. */
  selection = $state.raw<readonly string[]>([]);
}
