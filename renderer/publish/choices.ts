// What a document can be narrowed to, and printed on.
import type { FilterName, Subject } from '../../core/documents/catalogue.ts';
import type { Paper } from '../../core/documents/request.ts';
import type { Season } from '../../core/season/model.ts';
import { naturalOrder } from '../components/table-rows.ts';
import { formatDay } from '../format.ts';

export interface Choice {
  value: string;
  title: string;
}

/** The regions whose offices use Letter paper. */
const LETTER_REGIONS = 'US CA MX PR PH BZ CL CO CR GT NI PA SV VE'.split(' ');

export function usualPaper(locale: Intl.Locale | undefined): Paper {
  return LETTER_REGIONS.includes(locale?.region ?? '') ? 'Letter' : 'A4';
}

const VALUES: Record<FilterName, (season: Season, subject: Subject) => string[]> = {
  day: ({ periods, meetingPeriods }, subject) =>
    [...(subject === 'orals' ? [] : periods), ...(subject === 'exams' ? [] : meetingPeriods)].map(
      ({ date }) => date,
    ),
  department: ({ exams }) => exams.map(({ department }) => department),
  programme: ({ students }) => students.map(({ programme }) => programme),
  room: ({ rooms }) => rooms.map(({ name }) => name),
};

export function filterChoices(season: Season, name: FilterName, subject: Subject): Choice[] {
  return [...new Set(VALUES[name](season, subject))]
    .filter(Boolean)
    .sort(naturalOrder)
    .map((value) => ({ value, title: name === 'day' ? formatDay(value) : value }));
}
