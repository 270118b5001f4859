// What a document can be narrowed to, and printed on.
import type { DocumentInfo, FilterName } from '../../core/documents/catalogue.ts';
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

const VALUES: Record<FilterName, (season: Season) => string[]> = {
  day: ({ periods }) => periods.map(({ date }) => date),
  department: ({ exams }) => exams.map(({ department }) => department),
  programme: ({ students }) => students.map(({ programme }) => programme),
  room: ({ rooms }) => rooms.map(({ name }) => name),
};

export function filterChoices(season: Season, name: FilterName): Choice[] {
  return [...new Set(VALUES[name](season))]
    .filter(Boolean)
    .sort(naturalOrder)
    .map((value) => ({ value, title: name === 'day' ? formatDay(value) : value }));
}

export function isPersonOf(
  season: Season,
  role: DocumentInfo['filePer'],
  person: string | undefined,
): boolean {
  if (person === undefined || role === null) return false;
  return role === 'student'
    ? season.students.some(({ id }) => id === person)
    : season.invigilators.some(({ name }) => name === person);
}
