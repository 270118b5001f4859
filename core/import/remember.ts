// The choices of a finished import, as mappings for the next. The order of day and month is never
// among them: it depends on the computer that saved the file, not on the file's headings.
import type { Season } from '../season/model.ts';
import { guessLayouts } from './guess/guess-layouts.ts';
import { columnsWith, type Layout } from './layout.ts';
import type { Choices, ImportPlan } from './plan.ts';
import { columnForms, gistOf, headingsOf, statusesIn } from './remember-marks.ts';
import type { Mapping } from './remember-schema.ts';
import type { Sheet } from './sheet.ts';
import { headingOf } from './words/headings.ts';
import { statusKey } from './words/statuses.ts';

/** `sheets` are as they open before an encoding is chosen, since that is how the next file will be met. */
export function mappingsOf(
  sheets: readonly Sheet[],
  season: Season | null,
  choices: Choices,
  plan: ImportPlan,
): Mapping[] {
  const guesses = guessLayouts(sheets, season, {});
  const read = sheets.flatMap((sheet, at) => {
    const layout = plan.account.find(({ label }) => label === sheet.label)?.layout;
    if (!layout) return [];
    const headings = layout.headerRow === null ? null : headingsOf(sheet.rows[layout.headerRow] ?? []);
    return [{ sheet, layout, headings, doubt: guesses[at].doubt }];
  });

  return read.flatMap(({ sheet, layout, headings, doubt }): Mapping[] => {
    const chosen = choices.layouts?.[sheet.label];
    const statuses = lastingStatuses(sheet, layout, choices, plan);
    const encoding = sheet.assumedEncoding && choices.encoding;
    if (!chosen && statuses.length === 0 && !encoding) return [];
    // Such headings are this term's students: they will not recur, and do not belong outside the season.
    if (layout.studentFrom === 'column-headings') return [];

    const hasTwinReadOtherwise = read.some(
      (other) =>
        String(other.headings) === String(headings) &&
        String(other.layout.columns) !== String(layout.columns),
    );
    const needsName = layout.table === 'none' || (headings !== null && hasTwinReadOtherwise);
    if (needsName && sheet.name === '') return [];

    const { table, columns, studentFrom, examFrom, headerRow, headingRow } = layout;
    // Nobody has checked the header of a skipped sheet, and it may be a student's row.
    const isSkipped = table === 'none';
    return [
      {
        file: sheet.file,
        sheetName: needsName ? sheet.name : null,
        headings: isSkipped ? null : headings,
        forms: columnForms(sheet, isSkipped ? null : headerRow),
        settled: gistOf(doubt),
        // Blanks and lists depend on the rows, so they are guessed anew unless the person decided them.
        layout: { table, columns, studentFrom, examFrom, fillDown: chosen?.fillDown, lists: chosen?.lists },
        headingOffset: headingRow === null ? undefined : headingRow - (headerRow ?? 0),
        statuses,
        encoding,
      },
    ];
  });
}

/** A term or a year that was ticked like a status is right for one season only. */
function lastingStatuses(
  sheet: Sheet,
  layout: Layout,
  choices: Choices,
  plan: ImportPlan,
): Mapping['statuses'] {
  const header = sheet.rows[layout.headerRow ?? -1] ?? [];
  const columns = [...columnsWith(layout, 'status'), ...columnsWith(layout, 'tick')].filter(
    (column) => headingOf(header[column] ?? '') !== 'term',
  );
  if (columns.length === 0) return [];
  const here = statusesIn(sheet, columns);
  const anywhere = new Set(plan.statuses.map(({ value }) => statusKey(value)));
  // One that no sheet has this time was remembered from an earlier term, and may come back.
  return Object.entries(choices.statuses ?? {}).filter(
    ([status]) => !/\d\d/.test(status) && (here.has(status) || !anywhere.has(status)),
  );
}
