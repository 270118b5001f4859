// The tables that refer to the meetings' groups and examiners: Availability, Members and Fixed.
import { InputError } from '../../errors.ts';
import { appointmentKey, MOST_MEETINGS, SIDES } from '../../orals/model.ts';
import { parseLimit } from '../values/numbers.ts';
import { Absences } from './absences.ts';
import { dateOrderOf } from './date-order.ts';
import type { Draft } from './draft.ts';
import { warnOfUnreadLimits } from './invigilators.ts';
import { DUPLICATE, skipped, USED, type Ledger } from './ledger.ts';
import { readTable, required } from './lists.ts';
import { describePlace } from './orals-draft.ts';
import { periodIn } from './periods.ts';

function knownParty(text: string, noun: string, { orals }: Draft): string {
  const entry = orals.parties.find(text);
  if (entry) return entry.name;
  throw new InputError(
    `There is no ${noun} "${text}". Correct the name, or add the file that lists its meetings.`,
  );
}

export function readAvailability(ledger: Ledger, draft: Draft): void {
  const { periods, availability } = draft.orals;
  const absences = new Absences(ledger, periods, draft.season?.meetingPeriods);
  const order = dateOrderOf(ledger, draft, (row) => absences.datesIn(row));
  readTable(ledger, (cells, row) => {
    if (!order) return skipped('waits for the order of day and month');
    const who = knownParty(required(cells.text(row, 'who'), 'who'), 'group or examiner', draft);
    const unavailable = absences.periodsIn(row, order);
    const mostADay = parseLimit(cells.text(row, 'most-a-day'), 'meetings?|lessons?', 1, MOST_MEETINGS);
    // Somebody may have a row for each absence.
    const earlier = availability.get(who);
    const value = { who, ...earlier?.value };
    if (mostADay !== undefined) {
      if (earlier && value.mostADay !== undefined && value.mostADay !== mostADay)
        throw new InputError(
          `${who} has another most a day in ${describePlace(earlier, ledger)}. Correct one of them.`,
        );
      value.mostADay = mostADay;
    }
    if (unavailable) value.unavailable = [...new Set([...(value.unavailable ?? []), ...unavailable])];
    if (JSON.stringify(value) === JSON.stringify(earlier?.value)) return DUPLICATE;
    availability.set(who, { ledger, row, value });
    return USED;
  });
  warnOfUnreadLimits(ledger, '"Unavailable" and "Most a day"');
}

export function readMembers(ledger: Ledger, draft: Draft): void {
  const { students, season, orals } = draft;
  // Where the students are known from elsewhere, a new ID is more likely a slip, which would hide an overlap.
  const areKnown =
    draft.examsOf.size > 0 || students.mentioned.some(({ listed }) => listed) || !!season?.enrolments.length;
  readTable(ledger, (cells, row) => {
    const group = knownParty(required(cells.text(row, 'group'), 'group'), 'group', draft);
    const id = required(cells.name(row, cells.columns('student')[0], 'student'), 'student');
    const student = students.find(id)?.name ?? (areKnown ? undefined : students.mention(id).name);
    if (student === undefined)
      throw new InputError(`There is no student "${id}". Correct the ID, or add it to a list of students.`);
    const earlier = orals.members.get(student);
    if (earlier?.value.group === group) return DUPLICATE;
    if (earlier)
      throw new InputError(
        `${student} is already in ${earlier.value.group}, in ${describePlace(earlier, ledger)}. A student is in at most one group.`,
      );
    orals.members.set(student, { ledger, row, value: { group, student } });
    return USED;
  });
}

export function readFixed(ledger: Ledger, draft: Draft): void {
  const { periods, appointments } = draft.orals;
  readTable(ledger, (cells, row) => {
    const [group, examiner] = SIDES.map((side) =>
      knownParty(required(cells.text(row, side), side), side, draft),
    );
    required(cells.text(row, 'period'), 'period');
    const period = periodIn(ledger.sheet, row, cells.columns('period')[0], periods, 'period for orals');
    const value = { group, examiner, period, isPinned: true };
    if (appointments.has(appointmentKey(value))) return DUPLICATE;
    appointments.set(appointmentKey(value), { ledger, row, value });
    return USED;
  });
}
