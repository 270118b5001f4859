import { expect, test } from 'vitest';
import { makeRule } from '../../core/rules/rule.ts';
import { emptySeason, type Season } from '../../core/season/model.ts';
import { timetableByRoom } from '../../core/timetable/views.ts';
import { boardDays, fitting, narrowed, type BoardDay } from './board.ts';

const seats = [
  { student: 'S1', exam: 'ART', room: 'Hall', number: 1 },
  { student: 'S2', exam: 'BIO', room: 'Hall', number: 2 },
  { student: 'S3', exam: 'BIO', room: 'Lab', number: 1 },
];
const season: Season = {
  ...emptySeason({ uid: 'test', timeZone: 'UTC' }),
  students: seats.map(({ student }) => ({
    id: student,
    name: '',
    programme: '',
    extraTimePercent: 0,
    roomKind: '',
  })),
  exams: ['ART', 'BIO'].map((code) => ({ code, title: '', minutes: 60, department: '' })),
  enrolments: seats,
  rooms: [
    { name: 'Hall', seats: 10, kind: '' },
    { name: 'Lab', seats: 4, kind: '' },
  ],
  periods: [25, 26].map((day) => ({ name: `P${day}`, date: `2027-01-${day}`, start: '09:00', minutes: 60 })),
  rules: [makeRule('room closed', { id: 1, rooms: ['Lab'], periods: ['P26'] })],
  placements: ['ART', 'BIO'].map((exam) => ({ exam, period: 'P25' })),
  seats,
};

const summary = (days: readonly BoardDay[]) =>
  days
    .flatMap(({ cells }) => cells)
    .map((cell) => [cell.students, cell.seats, ...cell.cards.map(({ exam }) => exam.code)]);

test('a period shows its largest exam first, and the seats of open rooms only', () => {
  expect(summary(boardDays(season))).toEqual([
    [3, 14, 'BIO', 'ART'],
    [0, 10],
  ]);
});

test('a room shows only its own share of a split exam', () => {
  expect(summary(boardDays(season, timetableByRoom(season)[1]))).toEqual([
    [1, 4, 'BIO'],
    [0, 0],
  ]);
});

test('a filter hides other exams, but not the seats that they use', () => {
  const cell = narrowed(boardDays(season)[0].cells[0], new Set(['ART']));
  expect(summary([{ date: '', cells: [cell] }])).toEqual([[3, 14, 'ART']]);
});

test('a crowded period leaves a place for the rest, and keeps the exam that is sought in sight', () => {
  const cards = [...'ABCDE'].map((code) => ({ exam: { ...season.exams[0], code }, students: 1 }));
  const codes = (places: number, kept?: string) =>
    fitting(cards, places, (exam) => Number(exam === kept))
      .map(({ exam }) => exam.code)
      .join('');
  expect([codes(5), codes(4), codes(4, 'B'), codes(4, 'E')]).toEqual(['ABCDE', 'ABC', 'ABC', 'ABE']);
});
