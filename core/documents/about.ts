// A workbook has no masthead, so a sheet of its own says which version it is and how it was filtered.
import { column, type Table } from '../export/table.ts';
import type { Season } from '../season/model.ts';
import { publicationOf } from '../versions/publication.ts';
import { DOCUMENTS, FILTERS } from './catalogue.ts';
import type { DocumentRequest } from './request.ts';

export function aboutTable(
  season: Season,
  { document, filter = {} }: DocumentRequest,
  note: string | null,
): Table {
  const { title, isConfidential } = DOCUMENTS[document];
  const { number, isDraft } = publicationOf(season);
  const facts: [string, string | null][] = [
    ['Document', isConfidential ? `${title} (CONFIDENTIAL)` : title],
    ['Institution', season.settings.institution],
    ['Season', season.settings.title],
    ['Version', isDraft ? `${number} (DRAFT)` : String(number)],
    ...FILTERS.map((name): [string, string | null] => [
      `Filtered by ${name}`,
      filter[name] === '' ? `No ${name}` : (filter[name] ?? null),
    ]),
    ['Note', note],
  ];
  return {
    name: 'About',
    columns: [column('About'), column('Value')],
    rows: facts.filter(([, value]) => value),
  };
}
