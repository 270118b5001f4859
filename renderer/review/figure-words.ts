import type { FigureName } from '../../core/review/figures.ts';
import type { Season } from '../../core/season/model.ts';

/** A figure as a row's heading, and after its number when that is one and when it is more. */
export const FIGURE_WORDS: Record<FigureName, [heading: string, one: string, many: string]> = {
  placed: ['Exams placed', 'exam is placed', 'exams are placed'],
  unplaced: ['Exams not placed', 'exam is not placed', 'exams are not placed'],
  faults: ['Problems', 'problem', 'problems'],
  'same day': [
    'Students with two exams in a day',
    'student has two exams in a day',
    'students have two exams in a day',
  ],
  'next day': [
    'Students with exams on consecutive days',
    'student has exams on consecutive days',
    'students have exams on consecutive days',
  ],
  'three in 24 hours': [
    'Students with three exams in 24 hours',
    'student has three in 24 hours',
    'students have three in 24 hours',
  ],
  strain: ['Strain', 'total strain', 'total strain'],
  'split exams': ['Exams split over rooms', 'exam is split over rooms', 'exams are split over rooms'],
};

/** Nothing can be split in a season without rooms. */
export function figuresOf(season: Season): FigureName[] {
  const names = Object.keys(FIGURE_WORDS) as FigureName[];
  return names.filter((name) => name !== 'split exams' || season.rooms.length > 0);
}
