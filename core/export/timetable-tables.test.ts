import { strFromU8 } from 'fflate';
import { expect, test } from 'vitest';
import { read, utils } from 'xlsx';
import { smallSeason } from '../season/small-season.fixture.ts';
import { seatsCsv, timetableCsv, timetableXlsx } from './timetable-tables.ts';

const season = smallSeason({
  sits: { '007': 'A B', '008': 'A' },
  students: { '007': { extraTimePercent: 25 } },
  exams: { A: { title: 'Opera, I' }, Empty: {} },
  rooms: { Hall: 5, Gym: 5 },
  placed: { A: 'Mon1' },
  seats: ['007 A Hall 2', '008 A Gym 1'],
});
const roomless = { ...season, rooms: [], seats: [] };
const lines = (bytes: Uint8Array) => strFromU8(bytes).trimEnd().split('\n');

test("seats.csv has a row for each enrolment, with the student's own end", () => {
  expect(lines(seatsCsv(season))).toEqual([
    'Student ID,Exam code,Date,Start,End,Room,Seat',
    '007,A,2027-01-25,09:00,11:30,Hall,2',
    '007,B,,,,,',
    '008,A,2027-01-25,09:00,11:00,Gym,1',
  ]);
  expect(lines(seatsCsv(roomless))[1]).toBe('007,A,2027-01-25,09:00,11:30,,');
});

test('timetable.csv has a row for each exam that somebody sits', () => {
  expect(lines(timetableCsv(season))).toEqual([
    'Exam code,Title,Department,Period,Date,Start,End,Minutes,Candidates,Rooms',
    'A,"Opera, I",,Mon1,2027-01-25,09:00,11:00,120,2,Gym; Hall',
    'B,,,,,,,120,1,',
  ]);
});

test('the workbook shows the same, and when each room is free again', () => {
  const { Sheets } = read(timetableXlsx(season));
  const shown = (name: string) => utils.sheet_to_csv(Sheets[name]).split('\n');
  expect(shown('Timetable')).toEqual(lines(timetableCsv(season)));
  expect(shown('Seats')).toEqual(lines(seatsCsv(season)));
  expect(shown('Room use')[2]).toBe('Hall,2027-01-25,09:00,11:30,A,"Opera, I",1');
  expect(read(timetableXlsx(roomless)).SheetNames).toEqual(['Timetable', 'Seats']);
});
