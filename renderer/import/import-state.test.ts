import { expect, test, vi } from 'vitest';
import type { Mapping } from '../../core/import/remember-schema.ts';
import type { Season } from '../../core/season/model.ts';
import { smallSeason } from '../../core/season/small-season.fixture.ts';
import { createReader } from './file-reader.ts';
import { ImportState, type Commit } from './import-state.svelte.ts';

async function importing(
  text: string,
  season: Season | null = null,
  mappings: Mapping[] = [],
): Promise<ImportState> {
  const store = { list: async () => mappings, forget: async () => {} };
  const state = new ImportState(createReader(), store, [new File([text], 'Winter 2027.csv')], season);
  await state.open();
  return state;
}

const counts = ({ changes }: ImportState) =>
  changes!.lists.map(({ subject, count, caption }) => `${subject} ${count} ${caption}`);

test('nothing is committed until the question is answered, and then the plan that was shown', async () => {
  const state = await importing('Student ID,Exam,Status\n10001,MAR101,Deferred\n10002,MAR101,Dropped');
  const save = vi.fn(async () => {});
  await state.commit(save);
  expect(save).not.toHaveBeenCalled();
  await state.choose(state.plan!.questions[0].answers[0].choices);
  await state.commit(save);
  expect(state.plan!.tables.enrolments).toEqual([{ student: '10001', exam: 'MAR101' }]);
  expect(save).toHaveBeenCalledWith({
    edit: { type: 'import', mode: 'add', keep: expect.any(Array), tables: state.plan!.tables },
    title: 'Winter 2027',
    summary: 'Enrolments: 1 added · Students: 1 added · Exams: 1 added',
    mappings: [expect.objectContaining({ statuses: [['deferred', true]] })],
  });
});

test('a role can be overruled, and the guess brought back', async () => {
  const state = await importing('Student ID,Exam,Notes\n10001,MAR101,Art');
  await state.shown.changeRole(1, 'ignore');
  await state.shown.changeRole(2, 'exam');
  expect(state.plan!.tables.enrolments).toEqual([{ student: '10001', exam: 'Art' }]);
  await state.guessAgain('Winter 2027.csv');
  expect(state.plan!.tables.enrolments).toEqual([{ student: '10001', exam: 'MAR101' }]);
});

test('a figure of the account shows the rows behind it', async () => {
  const state = await importing('Student ID,Exam\n10001,MAR101\n10002,MAR101\n10001,MAR101');
  await state.shown.show(
    0,
    state.plan!.account[0].fates.findIndex(({ kind }) => kind === 'duplicate'),
  );
  expect(state.shown.page.rows.map(({ index, cells }) => [index, cells])).toEqual([[3, ['10001', 'MAR101']]]);
  expect(state.shown.page.above.map(({ cells }) => cells[0])).toEqual(['Student ID']);
});

test('a refused commit is shown, and can be tried again', async () => {
  const state = await importing('Student ID,Exam\n10001,MAR101');
  await state.commit(() => Promise.reject(new Error('The disk is full.')));
  expect([state.failure, state.canCommit]).toEqual(['The disk is full.', true]);
});

test('replacing enrolments spares the students and exams that they named, unless those are ticked', async () => {
  const season = smallSeason({ sits: { 10001: 'MAR101', 10002: 'BIO205' } });
  const state = await importing('Student ID,Exam\n10001,MAR101', season);
  expect(counts(state)).toEqual([]);
  await state.setMode('replace');
  expect(counts(state)).toEqual(['Enrolments 1 removed']);
  await state.setReplaced('students', true);
  expect(counts(state)).toEqual(['Enrolments 1 removed', 'Students 1 removed']);
});

test('a remembered mapping that may not fit waits for an answer', async () => {
  const first = await importing('Student ID,Exam,Notes\n10001,MAR101,ART200');
  await first.shown.changeLayout({ columns: ['student', 'ignore', 'exam'] });
  let remembered: Mapping[] = [];
  await first.commit(async ({ mappings }) => void (remembered = mappings));

  const next = () => importing('Student ID,Exam,Notes\n10001,MAR101,Late', null, remembered);
  const [refused, confirmed] = [await next(), await next()];
  expect(refused.canCommit).toBe(false);
  await refused.setAside(refused.recalled[0]);
  expect([refused.canCommit, refused.plan!.tables.exams]).toEqual([true, [{ code: 'MAR101' }]]);
  await confirmed.confirm(confirmed.recalled[0]);
  expect([confirmed.canCommit, confirmed.plan!.tables.exams]).toEqual([true, [{ code: 'Late' }]]);
});

test('a role can be given to every column to the right', async () => {
  const state = await importing('Student ID,Exam,Note,Note,Note,Note,Note\n10001,MAR101,a,b,c,d,e');
  await state.shown.changeRole(2, 'exam');
  await state.shown.repeatRole();
  expect(state.shown.account!.layout.columns).toEqual(['student', ...Array(6).fill('exam')]);
});

test('a title that is typed names the season, in place of the one in the files', async () => {
  const state = await importing('Setting,Value\nTitle,Last year');
  expect(state.title).toBe('Last year');
  state.title = ' Summer 2027 ';
  const save = vi.fn<(commit: Commit) => Promise<void>>();
  await state.commit(save);
  const [{ title, edit }] = save.mock.calls[0];
  expect([title, edit.tables.settings.title]).toEqual(['Summer 2027', 'Summer 2027']);
});

test('each answer moves on to the next obstacle, and the last to a sheet that is read', async () => {
  const files = [
    new File(['Parameter,Value\nYear,2026/27\nFaculty,All'], 'Parameters.csv'),
    new File(['Student ID,Exam\n10001,MAR101'], 'Entries.csv'),
  ];
  const state = new ImportState(
    createReader(),
    { list: async () => [], forget: async () => {} },
    files,
    null,
  );
  await state.open();
  expect(state.shown.account!.file).toBe('Parameters.csv');
  await state.answer(state.plan!.questions[0].answers[0].choices);
  expect([state.shown.account!.file, state.canCommit]).toEqual(['Entries.csv', true]);
});
