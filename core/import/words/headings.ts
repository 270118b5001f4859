// What column headings mean, in the main student systems and in many languages. A heading is only
// evidence: "Course" may hold a code, a title or a degree, and the values decide.
import { lazy } from '../../caches.ts';
import { plain, words } from './plain.ts';

const STUDENT = `student, candidate, learner, pupil, examinee, participant, stud, stu, std, cand, studierende,
  teilnehmer, schüler, étudiant, élève, candidat, estudiante, alumno, aluno, estudante, studente, öğrenci,
  studenta, opiskelija, mahasiswa, mhs, siswa, sinh viên, студент, студента, الطالب, طالب, 学生, 學生, 학생`;
const EXAM = `exam, examination, course, module, paper, unit, assessment, test, crse, mod, prüfung, klausur,
  modul, kurs, lehrveranstaltung, examen, cours, épreuve, ue, asignatura, materia, curso, disciplina, exame,
  esame, insegnamento, corso, vak, cursus, tentamen, ders, dersin, sınav, przedmiot, przedmiotu, egzamin, kurssi,
  mata kuliah, matkul, mk, mata pelajaran, môn, môn học, học phần, дисциплина, дисциплины, курса, экзамен, المقرر, المادة, المساق, 课程, 課程, 科目, 과목`;
const SUBJECT = 'subject, subj, sub, fach, matière';
const CODE = `id, code, no, number, num, nbr, nr, nummer, id number, id no, ref, identifier, key, numéro, n°, nº,
  código, codice, kod, kodu, kode, numer, numarası, mã, код, номер, رقم, رمز, 号, 编号, 代码, 番号, コード, 코드`;
const NAME = `name, title, description, desc, full name, long name, titel, bezeichnung, nom, intitulé, nombre,
  nome, naam, adı, nazwa, nama, tên, название, имя, اسم, 名, 名称, 명`;
const ROOM = `room, venue, hall, location, classroom, raum, saal, hörsaal, salle, aula, sala, salón, zaal, lokaal,
  derslik, salon, аудитория, القاعة, 教室, 考场`;
const STAFF = `instructor, lecturer, teacher, tutor, professor, examiner, staff, employee, advisor, adviser, supervisor,
  invigilator, coordinator, convenor, primary instructor, dozent, prüfer, enseignant, profesor, docente, öğretim üyesi,
  öğretim elemanı, danışman, dosen, dosen pengampu, преподаватель, преподавателя, المدرس, المحاضر, 教师, 任课教师, 教員, 교수`;
const PERIOD = 'period, slot, timeslot, session, sitting, periode, créneau, periodo, oturum';

/** Both orders, with or without a joining word: "Student no", "No. of student", "Código do aluno". */
function phrases(nouns: string, qualifiers: string): string[] {
  const endings = words(qualifiers);
  return words(nouns).flatMap((noun) =>
    endings.flatMap((qualifier) => [
      noun + qualifier,
      `${noun}s${qualifier}`,
      ...['', 'de', 'del', 'dela', 'do', 'da', 'du', 'd'].map((joint) => qualifier + joint + noun),
    ]),
  );
}

const headingLists = lazy(() => ({
  studentId: [
    ...phrases(STUDENT, CODE),
    ...phrases(
      'roll, reg, registration, matric, matriculation, enrolment, enrollment, admission, index',
      'no, number, id',
    ),
    ...words(`emplid, sis user id, sis id, номер зачетной книжки, sid, spriden id, banner id, stu code, spr code, scj code, school id, university id, campus id,
      person id, id number, roll, matric, matrikelnummer, matrikelnr, matrikel, mtknr, matricule, matrícula,
      matricola, nia, nim, npm, nrp, nis, nisn, carné, carnet, legajo, okul no, usn, prn, mssv, mã sv, nr albumu, numer albumu, الرقم الجامعي, 学号, 學號, 学籍番号, 학번`),
  ],
  student: [...words(STUDENT), ...words('id, id#, user id, username, uid, pidm, netid, dni, rut, cédula')],
  examCode: [
    ...phrases(EXAM, CODE),
    ...words(
      'course short name, course listing, child course id, exam paper, pnr, mã hp, mã mh, 時間割コード',
    ),
  ],
  exam: [
    ...words(EXAM),
    ...words('code, kod, código, syllabus, short name, option, kurse, prüfungen, dersler, vakken, exámenes'),
  ],
  subject: [
    ...words(SUBJECT),
    ...phrases(SUBJECT, 'code, id, area'),
    ...words('prefix, course prefix, course subject, fächer'),
  ],
  catalogue: words(
    'catalog, catalogue, catalog nbr, catalog no, catalog number, catalogue number, cat no, crse numb',
  ),
  examTitle: [
    ...phrases(`${EXAM}, ${SUBJECT}`, NAME),
    ...words('title, titel, titre, título, titolo, description, descr, intitulé, bezeichnung'),
  ],
  name: [
    ...phrases(STUDENT, NAME),
    ...words(`name, full name, first name, given name, forename, last name, surname, family name, vorname,
      nachname, nom, prénom, nombre, apellido, nome, cognome, naam, adı, soyadı, adı soyadı, ad soyad, imię,
      apellidos y nombres, apellidos y nombre, nombre completo, nama lengkap, ad, soyad, nazwisko, nama, họ tên, фио, фамилия, имя, الاسم, 姓名, 氏名, 이름, 성명`),
  ],
  programme: [
    ...words(
      'studiengang, filière, carrera, titulación, prodi, program studi, 专业, التخصص, opleiding, course of study, programme of study, acad prog, acad plan',
    ),
    ...['', 'code', 'name'].flatMap((end) =>
      words('programme, program, degree, major, route').map((word) => word + end),
    ),
  ],
  department: words(
    'department, dept, department code, dept code, school, faculty, fakultät, département, departamento, bölüm, القسم',
  ),
  status: [
    ...phrases(
      'registration, reg, enrolment, enrollment, enrl, student, course, module, exam, entry',
      'status',
    ),
    ...words(
      'status, stdnt enrl status, rsts, rsts code, statut, estado, stato, situação, durum, durumu, статус, الحالة, 状态, role',
    ),
  ],
  extraTime:
    words(`extra time, extra time percent, extra time pct, extra time minutes, extra time mins, additional time,
    extended time, zeitzuschlag, tiers temps, tiempo extra, ek süre`),
  rest: words('rest, rest break, srb, breaks'),
  alone:
    words(`alone, room alone, sits alone, sit alone, own room, individual room, private room, single room, sole room,
    room to themselves, einzelraum`),
  withdrawn: words(
    'dropped, withdrawn, cancelled, canceled, drop date, date dropped, enrl drop dt, withdrawal date, date withdrawn',
  ),
  term: words(`term, term code, strm, academic period, academic year, ayr code, psl code, semester, sem, semestre,
    trimester, cuatrimestre, dönem, yarıyıl, семестр, الفصل الدراسي, 学期, 学年学期`),
  /** The number of one class of a course. It stands for the exam only where nothing better does. */
  classNumber: words('crn, class nbr, class number, nrc'),
  email: words('email, email address, correo, correo electrónico, e-posta, courriel'),
  roomKind: words('room kind, room type, kind of room, room need, raumart'),
  kind: words('kind, type, tipo'),
  minutes: words('minutes, mins, min, minuten, minutos, minuti, dakika'),
  hours: words('hours, hrs, stunden, heures, horas'),
  length: words(
    'duration, length, exam length, exam duration, dauer, durée, duración, duração, durata, duur, süre, المدة, 时长',
  ),
  room: [...words(ROOM), ...phrases(ROOM, `${CODE}, name`)],
  seats:
    words(`seats, capacity, exam capacity, exam seats, seating capacity, room capacity, number of seats, no of seats,
    size, places, desks, plätze, sitzplätze, kapazität, capacité, capacidad, capacidade, posti, capaciteit, kapasite, السعة, 容量`),
  period: [...words(PERIOD), ...phrases(PERIOD, 'id, code, no, number, name')],
  date: words('date, day, exam date, datum, tag, jour, fecha, data, tarih, дата, التاريخ, 日期'),
  start: words(
    'start, start time, starts, time, from, begin, beginn, uhrzeit, début, heure, inicio, hora, inizio, saat, начало, 开始',
  ),
  end: words('end, end time, ends, finish, finish time, to, until, ende, fin, fine, bitiş'),
  rule: words('rule, constraint, regel, règle, regla'),
  setting: words('setting'),
  value: words('value'),
  /** Columns that are known to be of no use, and so are never taken for students, exams or ticks. */
  other: [
    ...words(STAFF),
    ...phrases(STAFF, `${CODE}, name, email`),
    ...words(`total, sum, count, number of exams, no of exams, number of students, no of students, gesamt, summe,
      toplam, jumlah, #, no, nr, s no, sl no, sr no, s/n, serial, row, sıra, sıra no, stt, 序号, م, section, section #,
      section number, section code, sec, sect, seq numb, class section, component, group, grupo, группа, availability, şube, kelas, الشعبة,
      班级, 课序号, year, sınıf, level, credits, credit hours, créditos, kredi, akts, sks, 学分, ects, grade, mark, score,
      phone, mobile, gender, sex, age, dob, date of birth, campus, building, block, floor, faculty id, nip, nidn, 工号,
      note, comment, remark, signature, seat, seat no, attempt, mav occur, separate room`),
  ],
}));

export type Heading = keyof ReturnType<typeof headingLists>;

/** Made when first needed: its thousands of phrases would hold up every start of the window. */
const meanings = lazy(() => {
  const known = new Map<string, Heading>();
  for (const [heading, list] of Object.entries(headingLists()))
    for (const word of list) if (!known.has(word)) known.set(word, heading as Heading);
  return known;
});

export function headingOf(text: string): Heading | undefined {
  if (text === '' || text.length > 60) return undefined;
  return meaningOf(text) ?? meaningOfTranslations(text);
}

function meaningOf(text: string): Heading | undefined {
  const unbracketed = text.replace(/[([].*[)\]]/, '').trim();
  const bare = plain(unbracketed);
  // "Exam 2" is one of several such columns, whereas "MOD101" is a code.
  const unnumbered = plain(unbracketed.replace(/(?<=\D)\d{1,2}$| [A-H]$/, ''));
  // Banner and SITS exports put the table's name first, as in SFRSTCR_RSTS_CODE or CAM_SMO.MOD_CODE.
  const unprefixed = plain(text.replace(/^([A-Z]{7}_|[A-Z]{3}_[A-Z]{3}\.)/, ''));
  for (const form of [plain(text), bare, unnumbered, bare.replace(/s$/, ''), unprefixed]) {
    const heading = meanings().get(form);
    if (heading) return heading;
  }
  if (/^(supervised)?rest(break|min|time|period)/.test(bare) && !/extra/i.test(text)) return 'rest';
  const withUnit = /^(.+?)(in)?(minutes|mins?|hours|hrs)$/.exec(bare);
  return withUnit && meanings().get(withUnit[1]) === 'length' ? 'length' : undefined;
}

/** One heading in two languages, such as "Öğrenci No / Student ID" or "学号 Student ID". */
function meaningOfTranslations(text: string): Heading | undefined {
  const parts = text.split(
    / \/ |\n|(?<=[\u0370-\uffff])[ /]*(?=[A-Z])|(?<=[a-zA-Z.])[ /]*(?=[\u0370-\u1dff\u3000-\uffff])/,
  );
  if (parts.length !== 2 || /\d/.test(text)) return undefined;
  const [first, second] = parts.map(meaningOf);
  return first && second && first !== second ? undefined : (first ?? second);
}

/** Whether a row is mostly known headings, and so not data. */
export function isHeaderRow(row: readonly string[]): boolean {
  if (row.some((cell) => /\d/.test(cell))) return false;
  const headings = row.map(headingOf).filter(Boolean);
  return new Set(headings).size >= 2 && headings.length > row.filter(Boolean).length / 2;
}
