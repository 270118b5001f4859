import { expect, test } from 'vitest';
import { rulesOf } from '../../core/rules/in-force.ts';
import { RULE_KINDS } from '../../core/rules/rule.ts';
import { RULE_SHAPES } from '../../core/rules/shapes.ts';
import { editSchema } from '../../core/season/edit-schema.ts';
import { applyEdit } from '../../core/season/edits.ts';
import type { Season } from '../../core/season/model.ts';
import { smallSeason } from '../../core/season/small-season.fixture.ts';
import { candidatesByExam } from '../../core/timetable/candidates.ts';
import { keepingEdits } from './fixed-dates.ts';
import { RuleForm } from './rule-form.svelte.ts';

const season = smallSeason({
  sits: { ann: 'A B', bob: 'A C', cy: 'A B' },
  exams: { A: { title: 'Algebra', minutes: 90, department: 'Maths' }, C: { minutes: 150 } },
  rooms: { Hall: 9 },
  placed: { A: 'Mon1', B: 'Mon2', C: 'Tue1' },
});

function filled(from: ConstructorParameters<typeof RuleForm>[1], fields = {}, moment = {}, on = season) {
  const form = new RuleForm(() => on, from);
  Object.assign(form.fields, fields);
  Object.assign(form.moment, moment);
  return form;
}
const saved = (form: RuleForm, on = season): Season => applyEdit(on, editSchema.parse(form.edit));

test('it says what is still needed', () => {
  expect(filled('same time').missing).toBe('2 exams');
  expect(filled('same time', { exams: ['A'] }).missing).toBe('1 more exam');
  expect(filled('same time', { departments: ['Maths'] }).missing).toBe('');
  expect(filled('room closed').missing).toBe('1 room and 1 period');
  expect(filled('exams in days', { count: 1.5 }).missing).toBe('a whole number from 1 to 20');
});

test.each(RULE_KINDS)('a whole "%s" form is a rule that the season takes', (kind) => {
  const names = { exams: ['A', 'B'], students: ['ann'], rooms: ['Hall'], periods: ['Mon1'] };
  const lists = Object.entries(names).filter(([list]) => list in RULE_SHAPES[kind].fewest);
  const examiner = kind === 'examiner unavailable' ? 'Chair' : '';
  const form = filled(
    kind,
    { ...Object.fromEntries(lists), examiner },
    { date: '2027-01-25', start: '09:00' },
  );
  if (kind === 'several papers') form.papers.chooseCourse('A');
  expect(form.canSave).toBe(true);
  expect(saved(form).rules).toMatchObject([{ kind }]);
});

test('it counts the breaks of a rule that is not saved yet', () => {
  expect(filled('not back to back').breaks).toBe(2);
  expect(filled('not back to back', { students: ['bob'] }).breaks).toBe(0);
});

test('adding a rule that the season has changes that one', () => {
  const next = saved(filled('not same day', { strength: 'must' }));
  expect(rulesOf(next).filter(({ kind }) => kind === 'not same day')).toMatchObject([{ strength: 'must' }]);
});

test('an accepted clash offers the students who sit both exams', () => {
  expect(filled('accepted clash', { exams: ['A', 'B'] }).sharedStudents).toEqual(['ann', 'cy']);
});

test('further papers become exams that the course’s students sit', () => {
  const form = filled('several papers');
  form.papers.chooseCourse('A');
  form.papers.add();
  form.papers.rows[1].code = ' c';
  const next = saved(form);
  expect(next.exams.slice(3)).toEqual([
    { code: 'A-2', title: 'Algebra, Paper 2', minutes: 90, department: 'Maths' },
  ]);
  expect(next.rules[0].exams).toEqual(['A', 'A-2', 'C']);
  expect(candidatesByExam(next).get('A-2')).toEqual(['ann', 'bob', 'cy']);
});

test('a fixed date’s own period is shared, lengthened, and removed with its last rule', () => {
  const [moment, name] = [{ date: '2027-01-27', start: '10:00' }, 'Fixed 2027-01-27 10:00'];
  const one = saved(filled('fixed date', { exams: ['B'] }, moment));
  const two = saved(filled('fixed date', { exams: ['C'] }, moment, one), one);
  expect([one, two].map(({ periods }) => periods.slice(4))).toEqual([
    [{ name, ...moment, minutes: 120 }],
    [{ name, ...moment, minutes: 150 }],
  ]);
  expect(two.rules[1]).toMatchObject({ kind: 'periods to themselves', exams: ['B', 'C'], periods: [name] });
  expect(keepingEdits(two, two.rules[0])).toMatchObject([{ row: { exams: ['C'] } }]);

  const moved = saved(filled(one.rules[0], {}, { date: '2027-01-26', start: '09:00' }, one), one);
  expect(moved.periods).toEqual(season.periods);
  expect(moved.rules).toMatchObject([{ kind: 'fixed date', periods: ['Tue1'] }]);
});
