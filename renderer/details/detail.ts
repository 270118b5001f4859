/** The list behind a figure, or behind a name in another list. */
export type Detail =
  | { list: 'same day' | 'next day' | 'three in 24 hours' | 'split exams' | 'placed' | 'unplaced' }
  | { list: 'faults'; rule?: number }
  | { list: 'period'; period: string; room?: string }
  | { list: 'exam'; exam: string }
  | { list: 'student'; student: string };
