import { expect, test } from 'vitest';
import { importedTablesSchema } from '../season/edit-schema.ts';
import { importTables } from '../season/import-tables.ts';
import { emptySeason } from '../season/model.ts';
import { candidatesByExam } from '../timetable/candidates.ts';
import { sampleSeason } from './sample-season.ts';

const sample = sampleSeason();

test('the sample says that it is invented, and has some of everything', () => {
  expect(sample.settings.title).toContain('invented');
  expect([sample.students.length, candidatesByExam(sample).size, sample.periods.length]).toEqual([
    4000, 300, 30,
  ]);
  expect(new Set(sample.rules.map(({ kind }) => kind)).size).toBe(12);
  expect(new Set(sample.rules.map(({ strength }) => strength))).toEqual(new Set(['must', 'medium', 'weak']));
  expect(new Set(sample.students.map(({ extraTimePercent }) => extraTimePercent))).toEqual(
    new Set([0, 25, 50]),
  );
  expect(new Set(sample.students.map(({ roomKind }) => roomKind))).toEqual(
    new Set(sample.rooms.map(({ kind }) => kind)),
  );
});

test('the seed decides everything', () => {
  const small = (seed: number) => sampleSeason({ seed, exams: 60, students: 50 });
  expect(small(1)).toEqual(small(1));
  expect(small(1).enrolments).not.toEqual(small(2).enrolments);
});

test.each([{}, { exams: 30, students: 20 }, { exams: 660, students: 4001 }])(
  'with %j it is a season that an import accepts whole',
  (options) => {
    const season = sampleSeason(options);
    const imported = importTables(emptySeason(season.settings), importedTablesSchema.parse(season), 'add');
    for (const table of [
      'students',
      'exams',
      'enrolments',
      'rooms',
      'periods',
      'rules',
      'invigilators',
    ] as const) {
      expect(imported[table]).toHaveLength(season[table].length);
    }
  },
);

test('no student sits two exams that must start together', () => {
  for (const { exams } of sample.rules.filter(({ kind }) => kind === 'same time')) {
    const candidates = exams.flatMap((code) => candidatesByExam(sample).get(code)!);
    expect(new Set(candidates).size).toBe(candidates.length);
  }
});
