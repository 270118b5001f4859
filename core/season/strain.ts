/** What each pair of one student's exams adds to strain: on one day, and on consecutive calendar days. */
export const STRAIN = { sameDay: 5, nextDay: 1 } as const;
