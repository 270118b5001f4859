// For tests of the file format: an invented season with something in every column. It is no sound timetable.
import { makeRule } from '../../core/rules/rule.ts';
import { makeStudent, type Season } from '../../core/season/model.ts';
import type { Difference } from '../../core/versions/version.ts';
import { smallSeason as small } from './small-season.ts';

const when = { start: 30_014_460, instant: 1_800_867_600_000, minutes: 90 };
const duty = { ...when, invigilator: 'Invented One', room: 'Hall', exams: ['MAT'] };
const terms = { delay: 15, minutes: 102, hasExtraTime: true, hasRestBreaks: true, isSupervised: true };

export const fullSeason: Season = {
  ...small,
  settings: {
    ...small.settings,
    institution: 'An invented university',
    logo: 'data:image/png;base64,iVBORw0KGgo=',
    seatOrder: 'name',
  },
  students: [...small.students, makeStudent({ id: 'A1', roomKind: 'Computer', isAlone: true })],
  rooms: [...small.rooms, { name: 'Lab', seats: 1, kind: 'Computer', building: '', plan: null }],
  rules: [
    ...small.rules,
    makeRule('days apart', { id: 5, exams: ['ART', 'MAT'], days: 2 }),
    makeRule('accepted clash', { id: 6, exams: ['MAT', 'ART'], students: ['007'], minutes: 30 }),
    makeRule('examiner unavailable', { id: 7, exams: ['ART'], periods: ['P1'], examiner: 'Examiner X' }),
  ],
  invigilators: small.invigilators.map((row) => ({ ...row, department: 'Maths', mostADay: 2 })),
  wishes: [
    { department: '', exam: 'ART', period: 'P2', rating: 9 },
    { department: 'Maths', exam: '', period: 'P1', rating: 4 },
  ],
  meetings: [{ group: 'Group A', examiner: 'Examiner X', count: 1 }],
  meetingPeriods: [
    { name: 'M1', date: '2027-01-28', start: '09:00', minutes: 30 },
    { name: 'M2', date: '2027-01-28', start: '09:30', minutes: 30 },
  ],
  availability: [{ who: 'Examiner X', unavailable: ['M2'], mostADay: 4 }],
  members: [{ group: 'Group A', student: '1E5' }],
  appointments: [{ group: 'Group A', examiner: 'Examiner X', period: 'M1', isPinned: true }],
  versions: [
    {
      number: 1,
      publishedAt: '2027-01-11T09:30:00.000Z',
      note: 'First',
      title: 'Winter',
      difference: JSON.stringify({
        exams: [
          {
            ...when,
            code: 'MAT',
            title: 'Algebra',
            needsRoom: true,
            groups: [{ ...terms, room: 'Hall', students: ['007'], seats: [1] }],
            withdrawn: ['A1'],
          },
        ],
        removedExams: ['OLD'],
        duties: [duty],
        removedDuties: [{ ...duty, room: 'Lab' }],
        meetings: [{ ...when, group: 'Group A', examiner: 'Examiner X', number: 1, students: ['1E5'] }],
        removedMeetings: ['["Group B","Examiner X",1]'],
      } satisfies Difference),
    },
  ],
};
