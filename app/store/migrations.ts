// The file format, as the steps that build it. A released step is never edited: add another.
import type { Database } from 'better-sqlite3';

/** "Sitt", which tells a season from other programs' SQLite files. */
export const APPLICATION_ID = 0x53697474;

export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE settings (
    uid TEXT PRIMARY KEY,
    title TEXT NOT NULL,
    institution TEXT NOT NULL,
    timeZone TEXT NOT NULL,
    defaultMinutes INTEGER NOT NULL CHECK (defaultMinutes > 0)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE students (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    programme TEXT NOT NULL,
    extraTimePercent REAL NOT NULL CHECK (extraTimePercent >= 0),
    roomKind TEXT NOT NULL
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE exams (
    code TEXT PRIMARY KEY,
    title TEXT NOT NULL,
    minutes INTEGER CHECK (minutes > 0),
    department TEXT NOT NULL
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE enrolments (
    student TEXT NOT NULL REFERENCES students,
    exam TEXT NOT NULL REFERENCES exams,
    PRIMARY KEY (student, exam)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX enrolmentsByExam ON enrolments (exam);

  CREATE TABLE rooms (
    name TEXT PRIMARY KEY,
    seats INTEGER NOT NULL CHECK (seats >= 0),
    kind TEXT NOT NULL
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE periods (
    name TEXT PRIMARY KEY,
    date TEXT NOT NULL,
    start TEXT NOT NULL,
    minutes INTEGER NOT NULL CHECK (minutes > 0)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE rules (id INTEGER PRIMARY KEY, kind TEXT NOT NULL) STRICT;

  CREATE TABLE ruleExams (
    rule INTEGER NOT NULL REFERENCES rules,
    position INTEGER NOT NULL,
    name TEXT NOT NULL REFERENCES exams,
    PRIMARY KEY (rule, position)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX ruleExamsByName ON ruleExams (name);

  CREATE TABLE ruleRooms (
    rule INTEGER NOT NULL REFERENCES rules,
    position INTEGER NOT NULL,
    name TEXT NOT NULL REFERENCES rooms,
    PRIMARY KEY (rule, position)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE rulePeriods (
    rule INTEGER NOT NULL REFERENCES rules,
    position INTEGER NOT NULL,
    name TEXT NOT NULL REFERENCES periods,
    PRIMARY KEY (rule, position)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE placements (
    exam TEXT PRIMARY KEY REFERENCES exams,
    period TEXT NOT NULL REFERENCES periods
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE seats (
    student TEXT NOT NULL,
    exam TEXT NOT NULL,
    room TEXT NOT NULL REFERENCES rooms,
    number INTEGER NOT NULL CHECK (number > 0),
    PRIMARY KEY (student, exam),
    FOREIGN KEY (student, exam) REFERENCES enrolments
  ) STRICT, WITHOUT ROWID;
  `,
  `
  CREATE TABLE typed (
    list TEXT NOT NULL CHECK (list IN ('enrolments', 'students', 'exams', 'rooms', 'periods', 'rules')),
    name TEXT NOT NULL,
    exam TEXT NOT NULL,
    PRIMARY KEY (list, name, exam)
  ) STRICT, WITHOUT ROWID;
  `,
  `
  ALTER TABLE rules ADD COLUMN strength TEXT NOT NULL DEFAULT 'must';
  ALTER TABLE rules ADD COLUMN isOn INTEGER NOT NULL DEFAULT 1 CHECK (isOn IN (0, 1));
  ALTER TABLE rules ADD COLUMN count INTEGER;
  ALTER TABLE rules ADD COLUMN days INTEGER;
  ALTER TABLE rules ADD COLUMN hours INTEGER;
  ALTER TABLE rules ADD COLUMN minutes INTEGER;
  ALTER TABLE rules ADD COLUMN examiner TEXT NOT NULL DEFAULT '';
  ALTER TABLE rules ADD COLUMN note TEXT NOT NULL DEFAULT '';

  CREATE TABLE ruleStudents (
    rule INTEGER NOT NULL REFERENCES rules,
    position INTEGER NOT NULL,
    name TEXT NOT NULL REFERENCES students,
    PRIMARY KEY (rule, position)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX ruleStudentsByName ON ruleStudents (name);

  CREATE TABLE ruleDepartments (
    rule INTEGER NOT NULL REFERENCES rules,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (rule, position)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE ruleProgrammes (
    rule INTEGER NOT NULL REFERENCES rules,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (rule, position)
  ) STRICT, WITHOUT ROWID;

  -- A course's further papers have seats but no enrolments of their own.
  CREATE TABLE newSeats (
    student TEXT NOT NULL REFERENCES students,
    exam TEXT NOT NULL REFERENCES exams,
    room TEXT NOT NULL REFERENCES rooms,
    number INTEGER NOT NULL CHECK (number > 0),
    PRIMARY KEY (student, exam)
  ) STRICT, WITHOUT ROWID;
  INSERT INTO newSeats SELECT student, exam, room, number FROM seats;
  DROP TABLE seats;
  ALTER TABLE newSeats RENAME TO seats;

  CREATE TABLE pins (exam TEXT PRIMARY KEY REFERENCES placements) STRICT, WITHOUT ROWID;

  -- The timetable is JSON, since a draft may name rows that have since been removed.
  CREATE TABLE drafts (name TEXT PRIMARY KEY, timetable TEXT NOT NULL) STRICT;
  `,
  `
  ALTER TABLE settings ADD COLUMN logo TEXT NOT NULL DEFAULT '';
  ALTER TABLE settings ADD COLUMN seatOrder TEXT NOT NULL DEFAULT 'id';
  ALTER TABLE settings ADD COLUMN candidatesAnInvigilator INTEGER NOT NULL DEFAULT 50;
  ALTER TABLE settings ADD COLUMN fewestInvigilators INTEGER NOT NULL DEFAULT 1;
  ALTER TABLE students ADD COLUMN restMinutes INTEGER NOT NULL DEFAULT 0 CHECK (restMinutes >= 0);
  ALTER TABLE students ADD COLUMN isAlone INTEGER NOT NULL DEFAULT 0 CHECK (isAlone IN (0, 1));
  ALTER TABLE rooms ADD COLUMN building TEXT NOT NULL DEFAULT '';
  -- JSON.
  ALTER TABLE rooms ADD COLUMN plan TEXT NOT NULL DEFAULT 'null';

  CREATE TABLE invigilators (
    name TEXT PRIMARY KEY,
    department TEXT NOT NULL,
    -- A JSON array of periods' names.
    unavailable TEXT NOT NULL,
    mostDuties INTEGER,
    mostADay INTEGER
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE duties (
    invigilator TEXT NOT NULL REFERENCES invigilators,
    period TEXT NOT NULL REFERENCES periods,
    room TEXT NOT NULL REFERENCES rooms,
    isPinned INTEGER NOT NULL CHECK (isPinned IN (0, 1)),
    PRIMARY KEY (invigilator, period)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE wishes (
    department TEXT NOT NULL,
    exam TEXT NOT NULL CHECK ((exam = '') <> (department = '')),
    period TEXT NOT NULL REFERENCES periods,
    rating INTEGER NOT NULL CHECK (rating BETWEEN 0 AND 9),
    PRIMARY KEY (department, exam, period)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE versions (
    number INTEGER PRIMARY KEY CHECK (number > 0),
    publishedAt TEXT NOT NULL,
    note TEXT NOT NULL,
    title TEXT NOT NULL,
    -- JSON: what differs from the version before.
    difference TEXT NOT NULL
  ) STRICT;
  `,
  `
  CREATE TABLE meetings (
    "group" TEXT NOT NULL,
    examiner TEXT NOT NULL,
    count INTEGER NOT NULL CHECK (count >= 0),
    PRIMARY KEY ("group", examiner)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE meetingPeriods (
    name TEXT PRIMARY KEY,
    date TEXT NOT NULL,
    start TEXT NOT NULL,
    minutes INTEGER NOT NULL CHECK (minutes > 0)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE availability (
    who TEXT PRIMARY KEY,
    -- A JSON array of periods' names.
    unavailable TEXT NOT NULL,
    mostADay INTEGER CHECK (mostADay > 0)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE members (student TEXT PRIMARY KEY REFERENCES students, "group" TEXT NOT NULL) STRICT, WITHOUT ROWID;

  CREATE TABLE appointments (
    "group" TEXT NOT NULL,
    examiner TEXT NOT NULL,
    period TEXT NOT NULL REFERENCES meetingPeriods,
    isPinned INTEGER NOT NULL CHECK (isPinned IN (0, 1)),
    PRIMARY KEY ("group", examiner, period),
    FOREIGN KEY ("group", examiner) REFERENCES meetings
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE newTyped (
    list TEXT NOT NULL CHECK (list IN ('enrolments', 'students', 'exams', 'rooms', 'periods', 'rules', 'invigilators',
      'wishes', 'meetings', 'meetingPeriods', 'availability', 'members', 'appointments')),
    name TEXT NOT NULL,
    exam TEXT NOT NULL,
    PRIMARY KEY (list, name, exam)
  ) STRICT, WITHOUT ROWID;
  INSERT INTO newTyped SELECT list, name, exam FROM typed;
  DROP TABLE typed;
  ALTER TABLE newTyped RENAME TO typed;
  `,
];

export function formatVersion(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** Each step is one transaction, so a failure leaves the file whole, at the last version that it reached. */
export function migrate(database: Database, migrations: readonly string[] = MIGRATIONS): void {
  for (let version = formatVersion(database); version < migrations.length; version++) {
    database.transaction(() => {
      database.exec(migrations[version]);
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${version + 1}`);
    })();
  }
}
