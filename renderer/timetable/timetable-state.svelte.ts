/** Where the user is on the Timetable screen, kept while they visit the others. */
export class TimetableState {
  view = $state<'day' | 'room' | 'student' | 'exam'>('day');
  room = $state<string>();
  student = $state<string>();
}
