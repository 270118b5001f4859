import { expect, test, vi } from 'vitest';
import { readFiles } from '../../core/import/files/read-files.ts';
import { planImport } from '../../core/import/plan-import.ts';
import { textFile } from '../../core/import/test-files.ts';
import { ImportState } from './import-state.svelte.ts';
import type { Reader } from './reader-messages.ts';

async function importing(text: string): Promise<ImportState> {
  const opened = readFiles([textFile(text, 'Winter 2027.csv')]);
  const reader: Reader = {
    plan: async ({ season, choices }) => ({
      plan: planImport(opened, season, choices),
      offersEncoding: false,
    }),
    rows: async ({ sheet, indexes }) => indexes.map((index) => opened.sheets[sheet].rows[index]),
  };
  const state = new ImportState(reader, [], null);
  await state.read();
  return state;
}

test('nothing is committed until the question is answered, and then the plan that was shown', async () => {
  const state = await importing('Student ID,Exam,Status\n10001,MAR101,Deferred\n10002,MAR101,Dropped');
  const save = vi.fn(async () => {});
  await state.commit(save);
  expect(save).not.toHaveBeenCalled();
  await state.choose(state.plan!.questions[0].answers[0].choices);
  await state.commit(save);
  expect(state.plan!.tables.enrolments).toEqual([{ student: '10001', exam: 'MAR101' }]);
  expect(save).toHaveBeenCalledWith(
    { type: 'import', mode: 'add', tables: state.plan!.tables },
    'Winter 2027',
  );
});

test('a role can be overruled, and the guess brought back', async () => {
  const state = await importing('Student ID,Exam,Notes\n10001,MAR101,Art');
  await state.changeRole(1, 'ignore');
  await state.changeRole(2, 'exam');
  expect(state.plan!.tables.enrolments).toEqual([{ student: '10001', exam: 'Art' }]);
  await state.guessAgain();
  expect(state.plan!.tables.enrolments).toEqual([{ student: '10001', exam: 'MAR101' }]);
});

test('a figure of the account shows the rows behind it', async () => {
  const state = await importing('Student ID,Exam\n10001,MAR101\n10002,MAR101\n10001,MAR101');
  await state.showSheet(
    0,
    state.plan!.account[0].fates.findIndex(({ kind }) => kind === 'duplicate'),
  );
  expect(state.page.rows.map(({ index, cells }) => [index, cells])).toEqual([[3, ['10001', 'MAR101']]]);
});

test('a refused commit is shown, and can be tried again', async () => {
  const state = await importing('Student ID,Exam\n10001,MAR101');
  await state.commit(() => Promise.reject(new Error('The disk is full.')));
  expect([state.failure, state.canCommit]).toEqual(['The disk is full.', true]);
});
