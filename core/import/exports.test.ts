// One small cohort, as student systems and registrars in several countries export it.
import { describe, expect, test } from 'vitest';
import type { Choices } from './plan.ts';
import { enrolmentsOf, obstaclesOf, planOf, textFile, workbookFile } from './test-files.ts';

const STUDENTS = ['20260011', '20260024', '20260037', '20260042', '20260058', '20260063'];
const NAMES = ['Ann Lee', 'Bo Chen', 'Ann Lee', 'Dee Roy', 'Eli Katz', 'Fay Diaz'];
const EXAMS = ['MATH101', 'ENGL101', 'MATH205', 'HIST310'];
const TITLES = ['Calculus', 'Composition', 'Algebra', 'Empires'];
const TEACHERS = ['90000001', '90000002', '90000001', '90000003'];

const sits = (student: number, exam: number) => (student + exam) % 3 !== 0;
const PAIRS = STUDENTS.flatMap((_, s) => EXAMS.flatMap((_, e) => (sits(s, e) ? [[s, e]] : [])));
const ALL = PAIRS.map(([s, e]) => `${STUDENTS[s]} ${EXAMS[e]}`).sort();

/** Fills in `{id}`, `{code}` and the like. */
function fill(template: string, s: number, e: number, at: number): string {
  const fields: Record<string, string | number> = {
    n: at + 1,
    rowId: 700100 + at,
    id: STUDENTS[s],
    name: NAMES[s],
    degree: ['GN400', 'HB100'][s % 2],
    year: 1 + (e % 2),
    attempt: 1 + (at % 3),
    stage: 3 + (e % 2) * 2,
    code: EXAMS[e],
    subject: EXAMS[e].slice(0, 4),
    number: EXAMS[e].slice(4),
    title: TITLES[e],
    crn: 30100 + e * 10 + (s % 2),
    courseId: 4410 + e,
    teacher: TEACHERS[e],
  };
  return template.replace(/\{(\w+)\}/g, (_, field: string) => String(fields[field]));
}

const rows = (template: string) => PAIRS.map(([s, e], at) => fill(template, s, e, at)).join('\n');
const table = (header: string, template: string) => `${header}\n${rows(template)}`;
const classList = (template: string, e: number) =>
  PAIRS.filter((pair) => pair[1] === e)
    .map(([s], at) => fill(template, s, e, at))
    .join('\n');
const blocks = (heading: string, template: string, end = '') =>
  EXAMS.map((_, e) => `${fill(heading, 0, e, 0)}\n${classList(template, e)}\n${end}`).join('\n');
const matrix = (header: string, mark: (s: number, e: number) => string) =>
  [
    header,
    ...STUDENTS.map((id, s) => [id, NAMES[s], ...EXAMS.map((_, e) => (sits(s, e) ? mark(s, e) : ''))].join()),
  ].join('\n');

const asWorkbook = (text: string) =>
  workbookFile({ Sheet1: text.split('\n').map((line) => line.split(',')) });

const READ: Record<string, string> = {
  'an Argos report': `${table(
    'Registered students by term\nTerm:,202710\n\nTERM_CODE,CRN,SUBJ,CRSE,SECT,TITLE,ID,NAME,RSTS,INSTRUCTOR_ID',
    '202710,{crn},{subject},{number},001,{title},{id},{name},RE,{teacher}',
  )}\n202710,30100,MATH,101,001,Calculus,20260099,Gil Oz,DD,90000001`,
  'Banner rosters with the code in two labelled cells': blocks(
    'Term:,202710,CRN:,{crn},Subject:,{subject},Course:,{number}\nSeq,ID,Student Name,Status',
    '{n},{id},{name},RW',
  ),
  'rosters with the code in two labelled rows': blocks(
    'Subject: {subject}\nCatalog Nbr: {number}\nID,Name',
    '{id},{name}',
  ),
  'rosters with several labels in one cell': blocks(
    'Dept: {subject}   Course: {number}   Section: 001\nID,Name',
    '{id},{name}',
  ),
  'a PeopleSoft query': `${table(
    'Enrolment by class,17\nID,Term,Class Nbr,Course ID,Subject,Catalog,Section,Descr,Status,Reason',
    '{id},2271,{crn},{courseId},{subject}, {number},01,{title},E,ENRL',
  )}\n20260099,2271,30100,4410,MATH, 101,01,Calculus,D,DROP`,
  'a lecture and a lab for each enrolment': `${table('ID,Subject,Catalog,Component,Class Nbr', '{id},{subject},{number},LEC,{crn}')}\n${rows('{id},{subject},{number},LAB,9{crn}')}`,
  SITS: table(
    'SPR_CODE,CRS_CODE,MOD_CODE,MOD_NAME,MAV_OCCUR,AYR_CODE,PSL_CODE',
    '{id},{degree},{code},{title},A,2026/7,SEM1',
  ),
  'a Workday report under its filters': table(
    'Student Course Registrations\nAcademic Period,Fall 2026\nAcademic Level,Undergraduate\nStudent,\nCourse Subject,\nRegistration Status,Registered\n\nStudent,Course Listing,Section,Instructor,Registration Status',
    '{name} ({id}),{code} - {title},{code}-01 - {title},Pat Ng ({teacher}),Registered',
  ),
  'Moodle participants with their teacher': `${table('First name,ID number,Email address,Course short name,Roles', '{name},{id},{id}@example.edu,{code},Student')}\nPat,90000001,pat@example.edu,MATH101,Teacher`,
  Turkish: `${table('Sıra No,Öğrenci No,Adı Soyadı,Dersin Kodu,Dersin Adı,Şube,Öğretim Üyesi No,Kayıt Durumu', '{n},{id},{name},{code},{title},1,{teacher},Aktif')}\n17,20260099,Gil Oz,MATH101,Calculus,1,90000001,İptal`,
  'Spanish, where Curso is the year and Matrícula the attempt': table(
    'DNI,Apellidos y nombre,Curso,Código asignatura,Matrícula',
    '{id},{name},{year}º,{code},{attempt}',
  ),
  'Spanish, where Código is the student': table(
    'Nº,Código,Apellidos y Nombres,Asignatura',
    '{n},{id},{name},{code}',
  ),
  'Arabic, with the code in two columns': table(
    'م,الرقم الجامعي,اسم الطالب,رمز المقرر,رقم المقرر,الشعبة,رقم المدرس',
    '{n},{id},{name},{subject},{number},{crn},{teacher}',
  ),
  Chinese: `${table('选课名单\n序号,教师号,学号,姓名,班级,课程号,课序号,课程名,选课状态', '{n},{teacher},{id},{name},{degree},{code},01,{title},正常')}\n17,90000001,20260099,Gil Oz,GN400,MATH101,01,Calculus,退课`,
  'headings in two languages': table(
    '教师号 Teacher ID,学号 Student ID,Ders Kodu / Course Code',
    '{teacher},{id},{code}',
  ),
  'Indonesian attendance lists': blocks(
    'DAFTAR HADIR\nMata Kuliah,:,{code} - {title}\nRuang,:,R201\nDosen,:,Pat Ng\nNo,NIM,Nama Mahasiswa,Tanda Tangan',
    '{n},{id},{name},',
    ',Jumlah,4\n,Mengetahui\n',
  ),
  'Chinese lists with their labels in one cell': blocks(
    '课程名称：{title} 课程号：{code} 教师：王\n序号,学号,姓名',
    '{n},{id},{name}',
  ),
  'groups above the headings': table(
    'Student,,Course,,Teacher,\nID,Name,Code,Name,ID,Name',
    '{id},{name},{code},{title},{teacher},Pat Ng',
  ),
  'a heading that is divided below': table(
    'No,NIM,Nama,Mata Kuliah,\n,,,Kode,Nama',
    '{n},{id},{name},{code},{title}',
  ),
  'ticks under a spanning heading': matrix(`Student ID,Name,Exams,,,\n,,${EXAMS.join()}`, () => 'x'),
  'ticks under codes and then titles': matrix(
    `,,${EXAMS.join()}\nStudent ID,Name,${TITLES.join()}`,
    () => 'x',
  ),
  'ticks with titles beneath the header': matrix(
    `Student ID,Name,${EXAMS.join()}\n,,${TITLES.join()}`,
    () => 'x',
  ),
  'a number for each row': table('Enrolment ID,Student ID,Course', '{rowId},{id},{code}'),
  'a helper column': table('Key,Student ID,Course,Count', '{id}{code},{id},{code},1'),
  'IDs under an unknown heading beside names': table('Expediente,Alumno,Asignatura', '{id},{name},{code}'),
  'a degree called Course beside an unknown heading': table(
    'Student ID,Course,Offering',
    '{id},{degree},{code}',
  ),
  'the name of the exam under a plain Name': table('Student ID,Code,Name', '{id},{code},{title}'),
  'a stage of study called Semester': table('Roll No,Semester,Subject Code', '{id},{stage},{code}'),
  'a title that is also the first value': table('Science\nFaculty,Student ID,Course', 'Science,{id},{code}'),
  'status codes under an unknown heading': `${table('ID,Course,Enrl Stat', '{id},{code},E')}\n20260099,MATH101,W`,
  'a yes or no for each enrolment': `${table('ID,Course,Enrolled?', '{id},{code},Y')}\n20260099,MATH101,N`,
  'a withdrawal among the remarks': `${table('ID,Course,Remarks', '{id},{code},')}\n20260099,MATH101,Withdrawn`,
};

describe.each([
  ['text', (text: string) => textFile(text)],
  ['a workbook', asWorkbook],
])('as %s', (_, save) => {
  test.each(Object.keys(READ))('reads %s', (name) => {
    expect(enrolmentsOf(planOf(save(READ[name])))).toEqual(ALL);
  });
});

const ASKED: Record<string, [text: string, question: string, answer?: Choices]> = {
  'two terms': [
    `${table('ID,Course,Term', '{id},{code},Fall 2026')}\n20260011,LAW100,Spring 2027`,
    'marked "Fall 2026"',
    { statuses: { 'fall 2026': true, 'spring 2027': false } },
  ],
  'a matrix of grades, where D is not dropped': [
    matrix(`Student ID,Name,${EXAMS.join()}`, (s, e) => ['A', 'B+', 'D', '67', 'C'][(s + e) % 5]),
    'marked "any grade"',
    { statuses: { 'any grade': true } },
  ],
  'a matrix that repeats each code': [
    matrix(`Student ID,Name,${EXAMS.join()}`, (_, e) => EXAMS[e]),
    'column',
    { layouts: { 'list.csv': {} } },
  ],
  'a department far from the course’s number': [
    table('Dept,Student ID,Name,Course', '{subject},{id},{name},{number}'),
    'split between',
    { layouts: { 'list.csv': {} } },
  ],
  'a number far from its subject': [
    table('Subject,Student ID,Name,Offering', '{subject},{id},{name},{number}'),
    'split between',
    { layouts: { 'list.csv': {} } },
  ],
  'a lecturer’s code beside titles': [
    table('Student ID,Course name,Taught by', '{id},{title},LEC{number}'),
    'stands beside several',
  ],
  'a lecturer’s ID under ID': [table('ID,Name,Course', '{teacher},{name},{code}'), 'stands beside several'],
  'two columns called ID': [
    table('ID,Name,Course,ID,Name', '{id},{name},{code},{teacher},Pat Ng'),
    'may hold something else',
  ],
  'two columns called Code': [
    table('Student ID,Code,Code', '{id},{degree},{code}'),
    'may hold something else',
  ],
  'parts of one module': [
    `${table('SPR_CODE,MOD_CODE,MAB_NAME', '{id},{code},Essay')}\n${rows('{id},{code},Final')}`,
    'differ in column C',
  ],
  'a list of dropped students below the others': [
    `${table('ID,Course', '{id},{code}')}\n\nDropped students\nID,Course\n20260099,MATH101`,
    'marked "Dropped students"',
    { statuses: { 'dropped students': false } },
  ],
  'a waiting list in each block': [
    blocks('Course: {code}\nID,Name', '{id},{name}', 'Waiting list\n20260099,Gil Oz'),
    'marked "Waiting list"',
    { statuses: { 'waiting list': false } },
  ],
  'a header that lacks its first cell': [table('ID,Course', '{n},{id},{code}'), 'could also be in column C'],
  'a tick that is unlike the others': [
    'ID,Maths,Art,Physics,Music,Fees paid\n10001,x,,x,,Y\n10002,x,x,,x,N',
    '"Fees paid" may or may not',
  ],
  'tiers of one subject': [
    'Student ID,Subject,Level\n10001,Maths,HL\n10002,Maths,SL\n10001,Art,SL',
    'may be different papers',
  ],
  'only class numbers': [table('SPRIDEN_ID,SFRSTCR_CRN', '{id},{crn}'), 'the likeliest is column B'],
  'only addresses': [
    table('First name,ID number,Email address,Course', '{name},,s{id}@example.edu,{code}'),
    'e-mail addresses',
  ],
  'a class list under Código, with no exam': [
    `Código,Nombre\n${classList('{id},{name}', 0)}`,
    'list students and no enrolments',
  ],
  'lecturers and no students': [table('Course code,Examiner', '{code},{teacher}'), 'no enrolments'],
  'a tick that some rows lack': [
    `${table('ID,Course,Registered', '{id},{code},Y')}\n20260099,MATH101,`,
    'marked "(empty)"',
    { statuses: { '(empty)': false } },
  ],
};

test.each(Object.keys(ASKED))('asks about %s', (name) => {
  const [text, question, answer] = ASKED[name];
  expect(obstaclesOf(planOf(textFile(text)))[0]).toContain(question);
  if (answer) expect(enrolmentsOf(planOf(textFile(text), answer))).toEqual(ALL);
});

test.each([
  [
    'below',
    `${table('ID,Course', '{id},{code}')}\n\nVenues\nRoom,Seats\nHall,100`,
    'list.csv, table at row 20',
  ],
  [
    'beside',
    table('ID,Course,,Room,Seats', '{id},{code}').replace(/(\n.*)/, '$1,,Hall,100'),
    'list.csv, table at column D',
  ],
])('a table %s another is read by itself', (_, text, label) => {
  const plan = planOf(textFile(text));
  expect(enrolmentsOf(plan)).toEqual(ALL);
  expect(plan.tables.rooms).toEqual([{ name: 'Hall', seats: 100 }]);
  expect(plan.account.map((sheet) => sheet.label)).toEqual(['list.csv', label]);
});
