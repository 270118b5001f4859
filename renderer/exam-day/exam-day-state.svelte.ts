/** Where the user was on the Exam day screen, kept while they visit others. */
export class ExamDayState {
  tab = $state<'seats' | 'invigilators'>('seats');
  period = $state<string>();
  room = $state<string>();
}
