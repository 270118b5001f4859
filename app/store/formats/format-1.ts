// The first file format. It is released, and so is never edited.
export const FORMAT_1 = `
  -- One row, with a new random value at every save.
  CREATE TABLE stamp (value TEXT NOT NULL) STRICT;
  INSERT INTO stamp VALUES ('');

  CREATE TABLE settings (
    uid TEXT PRIMARY KEY,
    title TEXT NOT NULL,
    institution TEXT NOT NULL,
    timeZone TEXT NOT NULL,
    defaultMinutes INTEGER NOT NULL CHECK (defaultMinutes > 0),
    logo TEXT NOT NULL,
    seatOrder TEXT NOT NULL,
    candidatesAnInvigilator INTEGER NOT NULL,
    fewestInvigilators INTEGER NOT NULL
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE students (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    programme TEXT NOT NULL,
    extraTimePercent REAL NOT NULL CHECK (extraTimePercent >= 0),
    roomKind TEXT NOT NULL,
    restMinutes INTEGER NOT NULL CHECK (restMinutes >= 0),
    isAlone INTEGER NOT NULL CHECK (isAlone IN (0, 1))
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE exams (
    code TEXT PRIMARY KEY,
    title TEXT NOT NULL,
    minutes INTEGER CHECK (minutes > 0),
    department TEXT NOT NULL
  ) STRICT, WITHOUT ROWID;

  -- A row for each exam: with one for each enrolment, a large season takes many seconds to save and to open.
  CREATE TABLE enrolments (
    exam TEXT PRIMARY KEY REFERENCES exams,
    -- A JSON array of IDs.
    students TEXT NOT NULL
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE rooms (
    name TEXT PRIMARY KEY,
    seats INTEGER NOT NULL CHECK (seats >= 0),
    kind TEXT NOT NULL,
    building TEXT NOT NULL,
    -- JSON.
    plan TEXT NOT NULL
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE periods (
    name TEXT PRIMARY KEY,
    date TEXT NOT NULL,
    start TEXT NOT NULL,
    minutes INTEGER NOT NULL CHECK (minutes > 0)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE rules (
    id INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    strength TEXT NOT NULL,
    isOn INTEGER NOT NULL CHECK (isOn IN (0, 1)),
    count INTEGER,
    days INTEGER,
    hours INTEGER,
    minutes INTEGER,
    examiner TEXT NOT NULL,
    note TEXT NOT NULL
  ) STRICT;

  CREATE TABLE ruleExams (
    rule INTEGER NOT NULL REFERENCES rules,
    position INTEGER NOT NULL,
    name TEXT NOT NULL REFERENCES exams,
    PRIMARY KEY (rule, position)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX ruleExamsByName ON ruleExams (name);

  CREATE TABLE ruleDepartments (
    rule INTEGER NOT NULL REFERENCES rules,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (rule, position)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE ruleStudents (
    rule INTEGER NOT NULL REFERENCES rules,
    position INTEGER NOT NULL,
    name TEXT NOT NULL REFERENCES students,
    PRIMARY KEY (rule, position)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX ruleStudentsByName ON ruleStudents (name);

  CREATE TABLE ruleProgrammes (
    rule INTEGER NOT NULL REFERENCES rules,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (rule, position)
  ) STRICT, WITHOUT ROWID;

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

  CREATE TABLE typed (
    list TEXT NOT NULL CHECK (list IN ('enrolments', 'students', 'exams', 'rooms', 'periods', 'rules', 'invigilators',
      'wishes', 'meetings', 'meetingPeriods', 'availability', 'members', 'appointments')),
    name TEXT NOT NULL,
    exam TEXT NOT NULL,
    PRIMARY KEY (list, name, exam)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE placements (
    exam TEXT PRIMARY KEY REFERENCES exams,
    period TEXT NOT NULL REFERENCES periods
  ) STRICT, WITHOUT ROWID;

  -- A course's further papers have seats but no enrolments of their own.
  CREATE TABLE seats (
    exam TEXT NOT NULL REFERENCES exams,
    room TEXT NOT NULL REFERENCES rooms,
    -- JSON arrays of IDs, and of their seats' numbers.
    students TEXT NOT NULL,
    numbers TEXT NOT NULL,
    PRIMARY KEY (exam, room)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE pins (exam TEXT PRIMARY KEY REFERENCES placements) STRICT, WITHOUT ROWID;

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

  -- Placements and seats are JSON, since a draft may name rows that have since been removed.
  CREATE TABLE drafts (name TEXT PRIMARY KEY, placements TEXT NOT NULL, seats TEXT NOT NULL) STRICT;

  CREATE TABLE versions (
    number INTEGER PRIMARY KEY CHECK (number > 0),
    publishedAt TEXT NOT NULL,
    note TEXT NOT NULL,
    title TEXT NOT NULL,
    -- JSON: what differs from the version before.
    difference TEXT NOT NULL CHECK (json_valid(difference))
  ) STRICT;
`;
