// Every document that Sittings makes, in the order in which it is offered.

export const FILTERS = ['day', 'department', 'programme', 'room'] as const;
export type FilterName = (typeof FILTERS)[number];

/** What a season must have for a document to be offered. `students` have written exams or orals. */
export type Subject = 'exams' | 'orals' | 'students' | 'either';

export interface DocumentInfo {
  title: string;
  group: 'Timetables' | 'Orals and classes' | 'Exam rooms' | 'Invigilators' | 'Confidential' | 'Changes';
  subject: Subject;
  description: string;
  filters: readonly FilterName[];
  isConfidential: boolean;
  /** Can be saved as a workbook. */
  hasTable: boolean;
  /** Too wide for paper: its HTML is only a preview of the workbook. */
  isTableOnly: boolean;
  /** Can be saved as a file for each of these. */
  filePer: 'student' | 'invigilator' | 'group' | 'examiner' | null;
  /** Lies on its side, and may need a larger sheet. */
  offersA3: boolean;
}

function entry(
  group: DocumentInfo['group'],
  title: string,
  description: string,
  traits: Partial<DocumentInfo> = {},
): DocumentInfo {
  const usual = { filters: FILTERS, hasTable: true, isTableOnly: false, filePer: null, offersA3: false };
  return {
    group,
    subject: 'exams',
    title,
    description,
    isConfidential: group === 'Confidential',
    ...usual,
    ...traits,
  };
}

const ORALS: Partial<DocumentInfo> = { subject: 'orals', filters: ['day'] };

export const DOCUMENTS = {
  master: entry('Timetables', 'Timetable by date', 'Every exam, day by day, with its rooms.'),
  masterByCode: entry('Timetables', 'Timetable by code', 'Every exam in order of code, for looking one up.'),
  wallGrid: entry('Timetables', 'Wall grid', 'The whole season on one page.', { offersA3: true }),
  departments: entry('Timetables', 'Department check list', 'Each department’s exams, to tick and sign.'),
  students: entry('Timetables', 'Student timetables', 'A page each, with their own times, rooms and seats.', {
    subject: 'students',
    filePer: 'student',
  }),
  mailMerge: entry('Timetables', 'Mail-merge sheet', 'A row for each student, with all their exams.', {
    subject: 'students',
    isTableOnly: true,
  }),
  meetings: entry('Orals and classes', 'Meetings by date', 'Every meeting, day by day.', ORALS),
  groups: entry('Orals and classes', 'Group timetables', 'A page for each group or single candidate.', {
    ...ORALS,
    filePer: 'group',
  }),
  examiners: entry('Orals and classes', 'Examiner timetables', 'A page for each examiner or teacher.', {
    ...ORALS,
    filePer: 'examiner',
  }),
  rooms: entry('Exam rooms', 'Room schedule', 'When each room is in use, and for what.'),
  doorLists: entry('Exam rooms', 'Door lists', 'IDs and seats, with no names or arrangements.'),
  registers: entry('Exam rooms', 'Attendance registers', 'Candidates by seat, with space to sign.'),
  seatingPlans: entry('Exam rooms', 'Seating plans', 'Who sits at each desk.', { hasTable: false }),
  deskCards: entry('Exam rooms', 'Desk cards', 'A card for each seat, ten to a page.'),
  packetLabels: entry('Exam rooms', 'Packet labels', 'A label for each exam’s papers in each room.'),
  roster: entry('Invigilators', 'Invigilator roster', 'Who is in each room, and any shortfall.'),
  duties: entry('Invigilators', 'Invigilators’ duties', 'A page for each invigilator.', {
    filePer: 'invigilator',
  }),
  arrangements: entry('Confidential', 'Access arrangements', 'Who needs what, where and until when.'),
  clashes: entry(
    'Confidential',
    'Supervised clashes',
    'Who sits one paper after another, under supervision.',
  ),
  overloaded: entry('Confidential', 'Overloaded students', 'Two exams in a day, or three in 24 hours.'),
  changeNotice: entry('Changes', 'Change notice', 'What has moved since the version before.', {
    subject: 'either',
  }),
  studentsToTell: entry('Changes', 'Students to tell', 'Everyone whose time, room or seat has changed.', {
    subject: 'students',
  }),
} satisfies Record<string, DocumentInfo>;

export type DocumentKind = keyof typeof DOCUMENTS;
export const DOCUMENT_KINDS = Object.keys(DOCUMENTS) as DocumentKind[];
