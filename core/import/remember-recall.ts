// Finds the remembered mappings that fit these sheets. A choice silences the importer's own questions,
// so wherever a sheet may differ from the one that it was made for, the person is asked first.
import { groupBy } from '../collections.ts';
import type { Season } from '../season/model.ts';
import { guessLayouts } from './guess/guess-layouts.ts';
import type { Guess } from './guess/guess.ts';
import { columnsWith, type Layout } from './layout.ts';
import type { Choices } from './plan.ts';
import { columnForms, firstFilledRow, formOf, gistOf, headingsOf } from './remember-marks.ts';
import type { Mapping } from './remember-schema.ts';
import { columnLetter, type Sheet } from './sheet.ts';
import { statusCounts, statusKey } from './words/statuses.ts';

const MOST_TITLE_ROWS = 100;

export interface Recalled {
  mapping: Mapping;
  /** The labels of the sheets that it fits. */
  sheets: string[];
  choices: Choices;
  /** Why the person must confirm it. */
  doubt?: string;
}

interface Match {
  sheet: Sheet;
  mapping: Mapping;
  headerRow: number | null;
}

export function recall(
  sheets: readonly Sheet[],
  season: Season | null,
  mappings: readonly Mapping[],
): Recalled[] {
  const matches = sheets.flatMap((sheet) => bestMatch(sheet, mappings) ?? []);
  if (matches.length === 0) return [];
  const guesses = guessLayouts(sheets, season, {});

  /** An answer about a status holds for a whole import, so it must be right for every sheet that has it. */
  const suitsAll = ([status, included]: [string, boolean]): boolean =>
    sheets.every((sheet) => {
      const own = matches.find((match) => match.sheet === sheet)?.mapping.statuses ?? [];
      const agrees = own.some(([each, answer]) => each === status && answer === included);
      return agrees || !holds(sheet, status);
    });

  return [...groupBy(matches, ({ mapping }) => mapping)].map(([mapping, group]) => {
    const guessFor = ({ sheet }: Match): Guess => guesses[sheets.indexOf(sheet)];
    const needsEncoding = mapping.encoding && group.some(({ sheet }) => sheet.assumedEncoding);
    return {
      mapping,
      sheets: group.map(({ sheet }) => sheet.label),
      choices: {
        layouts: Object.fromEntries(
          group.map((match) => [match.sheet.label, layoutFor(match, guessFor(match))]),
        ),
        statuses: Object.fromEntries(mapping.statuses.filter(suitsAll)),
        ...(needsEncoding && { encoding: mapping.encoding }),
      },
      doubt:
        group.map((match) => doubtAbout(match, guessFor(match))).find(Boolean) ??
        doubtAboutStatuses(mapping, group) ??
        (needsEncoding ? doubtAboutEncoding(mapping, group, sheets) : undefined),
    };
  });
}

function bestMatch(sheet: Sheet, mappings: readonly Mapping[]): Match | undefined {
  const top = firstFilledRow(sheet.rows);
  const topRows = sheet.rows.slice(top, top + MOST_TITLE_ROWS).map((row) => JSON.stringify(headingsOf(row)));
  let forms: string | undefined;
  const matches = mappings.flatMap((mapping): Match[] => {
    if (mapping.sheetName !== null && mapping.sheetName !== sheet.name) return [];
    if (mapping.headings === null) {
      forms ??= JSON.stringify(columnForms(sheet, null));
      return forms === JSON.stringify(mapping.forms) ? [{ sheet, mapping, headerRow: null }] : [];
    }
    const at = mapping.headings.length > 0 ? topRows.indexOf(JSON.stringify(mapping.headings)) : -1;
    return at < 0 ? [] : [{ sheet, mapping, headerRow: top + at }];
  });
  return (
    matches.find(({ mapping }) => mapping.sheetName !== null) ??
    matches.find(({ headerRow }) => headerRow !== null) ??
    matches.at(0)
  );
}

function layoutFor({ mapping, headerRow }: Match, guess: Guess): Partial<Layout> {
  const { layout, headingOffset } = mapping;
  const given = Object.fromEntries(Object.entries(layout).filter(([, value]) => value !== undefined));
  if (headingOffset === undefined) return { ...given, headerRow };
  const headingRow = isSameReading(layout, guess.layout)
    ? guess.layout.headingRow
    : Math.max(0, headingOffset + (headerRow ?? 0));
  return { ...given, headerRow, headingRow };
}

function isSameReading(remembered: Mapping['layout'], guessed: Layout): boolean {
  const parts = ['table', 'columns', 'studentFrom', 'examFrom'] as const;
  return parts.every((part) => String(remembered[part]) === String(guessed[part]));
}

function doubtAbout({ sheet, mapping, headerRow }: Match, guess: Guess): string | undefined {
  const { layout } = mapping;
  if (layout.table === 'none') return 'Check that nothing in it is needed this time.';
  if (!guess.doubt && guess.layout.headerRow === headerRow && isSameReading(layout, guess.layout))
    return undefined;
  if (sheet.hidden) return 'The sheet is hidden in Excel, and may be out of date.';
  if (headerRow === null) return 'That file had no headings, so only the look of the columns is the same.';
  if ([layout.studentFrom, layout.examFrom].some((from) => from !== 'cells' && from !== 'column-headings'))
    return 'Check that the names taken from outside its columns are right.';

  const forms = columnForms(sheet, headerRow);
  if (forms.length !== mapping.forms.length) return 'It has a different number of columns.';
  const keys = (['student', 'exam', 'exam-suffix'] as const).flatMap((role) => columnsWith(layout, role));
  const changed = keys.find((column) => forms[column] !== mapping.forms[column]);
  if (changed !== undefined) return `The values in column ${columnLetter(changed)} look different this time.`;
  const above = sheet.rows
    .slice(0, headerRow)
    .findIndex((row) => keys.every((column) => formOf(row[column] ?? '') === forms[column]));
  if (keys.length > 0 && above >= 0) return `Row ${above + 1} looks like data, but is above the headings.`;
  return guess.doubt && gistOf(guess.doubt) !== mapping.settled ? guess.doubt : undefined;
}

function holds({ rows }: Sheet, status: string): boolean {
  return rows.some((row) => row.some((cell) => statusKey(cell) === status));
}

/** Counting the dropped, or leaving out the enrolled, may have been meant for one import only. */
function doubtAboutStatuses({ statuses }: Mapping, group: Match[]): string | undefined {
  const isReversed = statuses.some(
    ([status, included]) =>
      statusCounts(status) === !included && group.some(({ sheet }) => holds(sheet, status)),
  );
  return isReversed ? 'That is not the usual meaning of the status. Does it still hold?' : undefined;
}

/** Headings outside ASCII match only in the same encoding. Plain ones prove nothing about it. */
function doubtAboutEncoding(mapping: Mapping, group: Match[], sheets: readonly Sheet[]): string | undefined {
  const isProven = /\P{ASCII}/u.test(String(mapping.headings));
  const affectsOthers = sheets.some(
    (sheet) => sheet.assumedEncoding && !group.some((match) => match.sheet === sheet),
  );
  return isProven && !affectsOthers ? undefined : 'Check that its letters look right in the same encoding.';
}
