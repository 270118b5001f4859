// Guesses meetings, which look much like enrolments: two names to a row, or a grid with names on both edges.
import { SIDES, type Side } from '../../orals/model.ts';
import { otherSide } from '../../orals/views.ts';
import type { Role } from '../layout.ts';
import type { Answer } from '../plan.ts';
import { codesIn, nameKey } from '../values/identifiers.ts';
import { headingOf } from '../words/headings.ts';
import { oralRoleHeaded, sideOfName, speaksOfExaminers } from '../words/orals.ts';
import { tableNamed } from '../words/sheet-names.ts';
import { isTicked } from '../words/statuses.ts';
import { shareOf } from './columns.ts';
import type { Guess, OralEvidence } from './guess.ts';
import { gridLayout, listLayout, type NumberGrid } from './oral-sheets.ts';

export function guessMeetingList({ sheet, title, named, list, isExpected }: OralEvidence): Guess | undefined {
  const has = (role: Role): boolean => list.roles.includes(role);
  if (!has('examiner') || !(has('group') || has('student'))) return undefined;
  const headings = list.header.map(headingOf);
  const isFixed = named === 'fixed' || (has('period') && !has('count'));
  const layout = listLayout(isFixed ? 'fixed' : 'meetings', list);
  const isSaid = named === layout.table || (isExpected && !tableNamed(sheet));
  const hasExams = has('exam') || headings.includes('subject') || headings.includes('examTitle');

  if (has('student') && (hasExams || has('group')))
    return isSaid
      ? { layout, doubt: 'This could list meetings, or else students and their exams.' }
      : undefined;
  if (isFixed && named === 'meetings')
    return { layout, doubt: 'This gives periods and no counts, like a finished timetable.' };
  const unread = list.header.find((text, column) => {
    const values = list.body.flatMap((row) => row[column] || []);
    const isNumbers = shareOf(values, (value) => /^-?\d{1,2}([.,]\d+)?$/.test(value)) > 0.5;
    return layout.columns[column] === 'ignore' && isNumbers && !headingOf(text);
  });
  if (!isFixed && !has('count') && unread !== undefined && (isSaid || !hasExams))
    return {
      layout: { ...layout, columns: layout.columns.with(list.header.indexOf(unread), 'count') },
      doubt: `The numbers under "${unread}" may be how often each pair meets.`,
    };
  if (isSaid) return { layout };
  // In a list of exams, rooms or students, a teacher and a class are only details.
  if (tableNamed(sheet) || (has('exam') && !has('count')) || headings.includes('seats')) return undefined;
  if (has('exam') || (hasExams && !has('count')))
    return { layout, doubt: 'This could list meetings, or else exams.' };
  if (has('group')) return { layout };
  const isExaminer = list.header.some(speaksOfExaminers);
  const isClassList = codesIn(title).length > 0;
  if (!isClassList && (has('count') || isExaminer)) return { layout };
  const hasOnlyPairs = list.header.filter(Boolean).length === 2 && !isClassList;
  return has('count') || isExaminer || hasOnlyPairs
    ? { layout, doubt: 'This could list meetings, or else the students of an exam.' }
    : undefined;
}

export function guessMeetingGrid(evidence: OralEvidence, isChosen = false): Guess | undefined {
  const { sheet, named, grid, known, isExpected } = evidence;
  if (!grid) return undefined;
  const { across, down, cells } = grid;
  const sideOf = (names: string[]): Side | undefined =>
    SIDES.find((side) => shareOf(names, (name) => known[side].has(nameKey(name))) >= 0.5) ??
    SIDES.find((side) => shareOf(names, (name) => sideOfName(name) === side) >= 0.5);
  const [ofRows, ofColumns] = [sideOf(down), sideOf(across)];
  // "Class \ Teacher" names the rows first.
  const corner = grid.corner.split(/[\\/|×]| x /).map(oralRoleHeaded);
  const ofCorner = corner[0] === 'student' ? 'group' : SIDES.find((side) => side === corner[0]);
  const votes = new Set<Side | undefined>([ofCorner, ofRows, ofColumns && otherSide(ofColumns)]);
  votes.delete(undefined);
  const layout = gridLayout('meetings', grid, [...votes][0] ?? 'group');
  const whichWay = (doubt: string): Guess => ({ layout, doubt, readings: readingsOf(sheet.label, grid) });

  const areCodes = (names: string[]): boolean =>
    shareOf(names, (name) => known.exam.has(nameKey(name)) || codesIn(name).length > 0) >= 0.5;
  const isOfExams =
    corner[0] === 'exam' || (!ofColumns && areCodes(across)) || (!ofRows && !ofCorner && areCodes(down));
  const hasCounts = cells.some((cell) => isTicked(cell) === undefined);
  const hasExaminers = [ofRows, ofColumns, ...corner].includes('examiner');
  const isSaid = isChosen || named === 'meetings' || (isExpected && !tableNamed(sheet));
  const hasStudents = corner[0] === 'student';
  const isSure = isOfExams
    ? isChosen || named === 'meetings'
    : isSaid ||
      (!hasStudents &&
        votes.size > 0 &&
        (hasCounts || (hasExaminers && !!ofCorner) || (!!ofRows && !!ofColumns)));
  if (isSure)
    return votes.size === 1
      ? { layout }
      : whichWay('This grid of meetings does not say which way round it is.');
  if (tableNamed(sheet)) return undefined;
  const hasIds = [down, across].some((names) => shareOf(names, (name) => /\d{3}/.test(name)) >= 0.5);
  const isSmallCounts = hasCounts && cells.every((cell) => /^\d$/.test(cell)) && !hasIds && !isOfExams;
  return isSaid || hasExaminers || (!hasStudents && (ofCorner === 'group' || isSmallCounts))
    ? whichWay('This grid could count meetings, or else tick enrolments.')
    : undefined;
}

function readingsOf(label: string, { key, down }: NumberGrid): Answer[] {
  return SIDES.map((side) => ({
    label: `Meetings: "${down[0]}" is ${side === 'group' ? 'a group' : 'an examiner'}`,
    choices: {
      layouts: { [label]: { table: 'meetings', columns: [...new Array<Role>(key).fill('ignore'), side] } },
    },
  }));
}
