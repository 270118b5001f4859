// For tests: a scheduled season with a row in every table, in the order that the store reads them back.
import { makeRule } from '../../core/rules/rule.ts';
import { emptySeason, type Season } from '../../core/season/model.ts';

export const smallSeason: Season = {
  ...emptySeason({ uid: 'small', timeZone: 'Europe/London', title: "Winter'); DROP TABLE exams; --" }),
  students: [
    {
      id: '007',
      name: '李雷',
      programme: 'Maths',
      extraTimePercent: 12.5,
      roomKind: '',
      restMinutes: 0,
      isAlone: false,
    },
    {
      id: '1E5',
      name: 'Zoë',
      programme: '',
      extraTimePercent: 0,
      roomKind: '',
      restMinutes: 10,
      isAlone: false,
    },
  ],
  exams: [
    { code: 'ART', title: 'Art', minutes: null, department: '' },
    { code: 'MAT', title: 'Algebra', minutes: 90, department: 'Maths' },
  ],
  enrolments: [
    { student: '007', exam: 'ART' },
    { student: '007', exam: 'MAT' },
    { student: '1E5', exam: 'MAT' },
  ],
  rooms: [
    { name: 'Hall', seats: 10, kind: '', building: 'Main', plan: { rows: 4, columns: 3, blocked: ['B2'] } },
  ],
  periods: [
    { name: 'P1', date: '2027-01-25', start: '09:00', minutes: 180 },
    { name: 'P2', date: '2027-01-27', start: '09:00', minutes: 180 },
  ],
  rules: [
    makeRule('in order', { id: 1, exams: ['MAT', 'ART'] }),
    makeRule('only in rooms', { id: 2, exams: ['ART'], rooms: ['Hall'] }),
    makeRule('only in periods', { id: 3, exams: ['ART'], periods: ['P2'] }),
    makeRule('exams in hours', {
      id: 4,
      strength: 'weak' as const,
      isOn: false,
      departments: ['Maths'],
      students: ['007'],
      programmes: ['Maths'],
      count: 1,
      hours: 24,
      note: 'Agreed in Senate',
    }),
  ],
  typed: [
    { list: 'enrolments', name: '007', exam: 'MAT' },
    { list: 'rules', name: '2', exam: '' },
  ],
  placements: [
    { exam: 'ART', period: 'P2' },
    { exam: 'MAT', period: 'P1' },
  ],
  seats: [
    { student: '007', exam: 'ART', room: 'Hall', number: 1 },
    { student: '007', exam: 'MAT', room: 'Hall', number: 1 },
    { student: '1E5', exam: 'MAT', room: 'Hall', number: 2 },
  ],
  invigilators: [
    { name: 'Invented One', department: '', unavailable: ['P2'], mostDuties: 3, mostADay: null },
  ],
  duties: [{ invigilator: 'Invented One', period: 'P1', room: 'Hall', isPinned: true }],
  pins: [{ exam: 'MAT' }],
  drafts: [
    {
      name: 'First try',
      placements: [{ exam: 'MAT', period: 'P2' }],
      seats: [{ student: '007', exam: 'MAT', room: 'Hall', number: 3 }],
    },
  ],
};
