// The orals: every meeting by date, and a page for each group and each examiner.
import type { Meeting, Side } from '../orals/model.ts';
import {
  type HeldOral,
  heldOrals,
  oralsByExaminer,
  oralsByGroup,
  otherSide,
  partiesByName,
  type PartyTimetable,
  unplacedMeetings,
} from '../orals/views.ts';
import type { Season } from '../season/model.ts';
import { counted, listed } from '../season/wording.ts';
import type { Document, Scope } from './document.ts';
import { DATE, PRINTED_DATE, TIMES } from './fields.ts';
import { allows } from './filter.ts';
import { bold, type Content, joined, lines, userText } from './html.ts';
import { type Field, listing } from './listing.ts';
import { WEEK_STYLE, weekGrid, weeksOf } from './week-grid.ts';
import { fullDate } from './when.ts';

const NO_MEETINGS = 'No meeting has been planned yet.';
const HEADERS = { group: 'Group', examiner: 'Examiner' };

/** A single candidate's group is an ID, which their name follows. */
function partyInWords(season: Season, name: string): Content {
  const candidate = partiesByName(season).get(name)!.students.at(0);
  return joined([userText(name), candidate?.id === name && userText(candidate.name)], ' ');
}

function partyField(season: Season, side: Side): Field<HeldOral> {
  return { header: HEADERS[side], width: 0, show: (row) => partyInWords(season, row[side]) };
}

const NAMES: Field<HeldOral>[] = [
  { header: HEADERS.group, value: ({ group }) => group },
  { header: HEADERS.examiner, value: ({ examiner }) => examiner },
  { header: 'Period', value: ({ period }) => period.name },
];

function unplacedNote(unplaced: readonly Meeting[], nameOf: (pair: Meeting) => string): Content {
  const total = unplaced.reduce((sum, { count }) => sum + count, 0);
  return (
    total > 0 && [
      bold(`${counted(total, 'more meeting')} to be announced: `),
      listed(unplaced.map(nameOf)),
      '.',
    ]
  );
}

export function meetingsByDate({ season, filter }: Scope): Document {
  const rows = heldOrals(season).filter(({ period }) => allows(filter.day, period.date));
  const note = unplacedNote(unplacedMeetings(season), ({ group, examiner }) => `${group} with ${examiner}`);
  return listing<HeldOral>({
    groups: [{ rows, words: () => ({ lead: counted(rows.length, 'meeting'), note }) }],
    bandOf: ({ period }) => [fullDate(period.date)],
    fields: [...NAMES, DATE, ...TIMES, partyField(season, 'group'), partyField(season, 'examiner')],
    whenEmpty: NO_MEETINGS,
  });
}

/** The filter chooses people. It never hides one of their meetings, which they might then miss. */
function ownTimetables({ season, filter }: Scope, side: Side, parties: Iterable<PartyTimetable>): Document {
  const partner = otherSide(side);
  const weeks = weeksOf(season.meetingPeriods);
  const chosen = [...parties].filter(({ held }) =>
    held.some(({ period }) => allows(filter.day, period.date)),
  );
  return listing<HeldOral>({
    groups: chosen.map(({ name, held, unplaced }) => ({
      person: name,
      rows: held,
      words: () => ({
        heading: partyInWords(season, name),
        lead: 'Timetable of meetings',
        note: lines([
          `You have ${counted(held.length, 'meeting')}.`,
          unplacedNote(unplaced, (pair) => `with ${pair[partner]}`),
        ]),
      }),
      grid: () =>
        weekGrid(weeks, new Map(held.map((row) => [row.period.name, partyInWords(season, row[partner])]))),
    })),
    fields: [...NAMES, PRINTED_DATE, ...TIMES, partyField(season, partner)],
    style: WEEK_STYLE,
    whenEmpty: NO_MEETINGS,
  });
}

export const groupTimetables = (scope: Scope): Document =>
  ownTimetables(scope, 'group', oralsByGroup(scope.season).values());

export const examinerTimetables = (scope: Scope): Document =>
  ownTimetables(scope, 'examiner', oralsByExaminer(scope.season).values());
