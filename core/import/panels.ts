// A row may hold several enrolments side by side, each with columns of its own: "Student, Exam, Student, Exam",
// or "Student, Exam 1, Status 1, Exam 2, Status 2". Each such panel is read as if the others were not there.
import { alternate, columnsWith, SIDES, type Layout, type Role } from './layout.ts';
import type { Row } from './sheet.ts';

const DETAILS_OF: Partial<Record<Role, readonly Role[]>> = {
  student: ['name', 'programme', 'extra-time', 'room-kind'],
  exam: ['exam-suffix', 'title', 'minutes', 'hours', 'department'],
};

/** One layout for each panel, which for most sheets is the layout itself. */
export function panelsOf(layout: Layout, header: Row): Layout[] {
  const sides = SIDES.filter((side) => columnsWith(layout, side).length > 1);
  if (sides.length === 0) return [layout];
  const keys = columnsWith(layout, sides[0]);
  const ownStatuses = (['status', 'withdrawn'] as const).filter((role) => {
    const columns = columnsWith(layout, role);
    const areNumbered = columns.every((column) => /\d/.test(header[column] ?? ''));
    return columns.length === keys.length && (areNumbered || alternate(keys, columns));
  });
  if (sides.length === 1 && ownStatuses.length === 0) return [layout];
  const divided = [...ownStatuses, ...sides.flatMap((side) => [side, ...(DETAILS_OF[side] ?? [])])];
  return keys.map((_, panel) => ({
    ...layout,
    columns: layout.columns.map((role, column) => {
      if (!divided.includes(role)) return role;
      const columns = columnsWith(layout, role);
      const owner = Math.floor((columns.indexOf(column) * keys.length) / columns.length);
      return owner === panel ? role : 'ignore';
    }),
  }));
}
