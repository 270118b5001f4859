// Who must meet whom and how often, from a list or from a grid of counts.
import { InputError } from '../../errors.ts';
import { MOST_MEETINGS, pairKey, SIDES, type Meeting, type Pair } from '../../orals/model.ts';
import { profileColumns } from '../guess/columns.ts';
import { columnName } from '../guess/guess.ts';
import type { Fate } from '../plan.ts';
import { identifierFault, isFiller } from '../values/identifiers.ts';
import { parseSmallWhole } from '../values/numbers.ts';
import { oralRoleHeaded } from '../words/orals.ts';
import { isTicked } from '../words/statuses.ts';
import type { Draft } from './draft.ts';
import { gridColumns, inColumn } from './grid.ts';
import { DUPLICATE, skipped, USED, type Ledger } from './ledger.ts';
import { readTable, required } from './lists.ts';
import { describePlace } from './orals-draft.ts';

const parseCount = (text: string): number => parseSmallWhole(text, 'a count of meetings', MOST_MEETINGS);

export function readMeetings(ledger: Ledger, draft: Draft): void {
  if (ledger.layout.columns.includes('counts')) return readGrid(ledger, draft);
  readTable(ledger, (cells, row) => {
    const [group, examiner] = SIDES.map((side) =>
      party(required(cells.text(row, side), side), ledger, draft, row),
    );
    const count = cells.text(row, 'count');
    return addMeeting({ group, examiner, count: count ? parseCount(count) : 1 }, ledger, draft, row);
  });
  for (const column of profileColumns(ledger.sheet, ledger.layout.headerRow)) {
    const isLimit = ['group', 'examiner', 'count', 'period', 'unavailable', 'most-a-day'].includes(
      oralRoleHeaded(column.header.replace(/\d+$/, '')) ?? '',
    );
    if (isLimit && column.filled > 0 && (ledger.layout.columns[column.index] ?? 'ignore') === 'ignore')
      ledger.warn(`unread ${column.index}`, `Nothing is read from ${columnName(column)}.`);
  }
}

/** The first spelling of a name is the one that is kept. */
function party(text: string, ledger: Ledger, draft: Draft, row: number): string {
  const fault = identifierFault(text);
  if (fault) throw new InputError(fault);
  const entry = draft.orals.parties.mention(text);
  if (!entry.listed && !entry.inSeason && text.includes(';'))
    ledger.warn('list', `"${text}" is read as one name. Give each pair a row of its own.`, row);
  entry.listed = true;
  return entry.name;
}

function addMeeting(meeting: Meeting, ledger: Ledger, draft: Draft, row: number): Fate {
  const { meetings } = draft.orals;
  const earlier = meetings.get(pairKey(meeting));
  if (!earlier) {
    meetings.set(pairKey(meeting), { ledger, row, value: meeting });
    return USED;
  }
  const { repeats } = draft.choices;
  if (repeats === 'add') {
    earlier.value.count += meeting.count;
    return USED;
  }
  const again = `${meeting.group} and ${meeting.examiner} are also in ${describePlace(earlier, ledger)}`;
  if (repeats === 'once') {
    if (earlier.value.count === meeting.count) return DUPLICATE;
    throw new InputError(`${again}, with a count of ${earlier.value.count}. Correct one of them.`);
  }
  if (!draft.questions.some(({ answers }) => answers[0].choices.repeats))
    draft.questions.push({
      sheet: ledger.sheet.label,
      row,
      message: `${again}. What does it mean when a pair is repeated?`,
      answers: [
        { label: 'Add the counts up', choices: { repeats: 'add' } },
        { label: 'Count the pair once', choices: { repeats: 'once' } },
      ],
    });
  return skipped('repeats a pair');
}

function readGrid(ledger: Ledger, draft: Draft): void {
  const side = ledger.layout.columns.includes('group') ? 'group' : 'examiner';
  const pairOf = (down: string, across: string): Pair =>
    side === 'group' ? { group: down, examiner: across } : { group: across, examiner: down };
  const columns = gridColumns(ledger, 'counts', (text, row) => party(text, ledger, draft, row));
  const inSeason = new Set(draft.season?.meetings.map(pairKey));
  const rows: { name: string; row: number }[] = [];
  readTable(ledger, (cells, row) => {
    const name = party(required(cells.text(row, side), side), ledger, draft, row);
    rows.push({ name, row });
    const fates = columns.flatMap(({ column, name: partner }) =>
      inColumn(column, () => {
        const text = ledger.sheet.rows[row][column] ?? '';
        if (isFiller(text, false)) return [];
        if (partner === undefined) throw new InputError(`"${text}" has no name above it.`);
        const tick = isTicked(text);
        const meeting = {
          ...pairOf(name, partner),
          count: tick === undefined ? parseCount(text) : Number(tick),
        };
        const isNews = meeting.count > 0 || inSeason.has(pairKey(meeting));
        return isNews ? [addMeeting(meeting, ledger, draft, row)] : [];
      }),
    );
    return fates.includes(USED) ? USED : (fates.at(0) ?? USED);
  });

  // A name exists only in a pair, so one without meetings gets a count of 0.
  const { meetings } = draft.orals;
  const pairs = [...(draft.season?.meetings ?? []), ...draft.orals.tables.meetings];
  const paired = new Set(pairs.flatMap(({ group, examiner }) => [group, examiner]));
  const across = columns.flatMap(({ name }) => name ?? []);
  if (rows.length === 0 || across.length === 0) return;
  const idle = [
    ...rows
      .filter(({ name }) => !paired.has(name))
      .map(({ name, row }) => ({ row, pair: pairOf(name, across[0]) })),
    ...across
      .filter((name) => !paired.has(name))
      .map((name) => ({ row: rows[0].row, pair: pairOf(rows[0].name, name) })),
  ];
  for (const { row, pair } of idle)
    meetings.set(pairKey(pair), { ledger, row, value: { ...pair, count: 0 } });
}
