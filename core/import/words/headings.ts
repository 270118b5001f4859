// What column headings mean, in the main student systems and in many languages. A heading is only
// evidence: "Course" may hold a code, a title or a degree, and the values decide.
import { plain, words } from './plain.ts';

const STUDENT = `student, candidate, learner, pupil, examinee, participant, stud, stu, std, cand, studierende,
  teilnehmer, schüler, étudiant, élève, candidat, estudiante, alumno, aluno, estudante, studente, öğrenci,
  studenta, opiskelija, mahasiswa, siswa, sinh viên, студент, студента, الطالب, طالب, 学生, 學生, 학생`;
const EXAM = `exam, examination, course, module, paper, unit, assessment, test, crse, mod, prüfung, klausur,
  modul, kurs, lehrveranstaltung, examen, cours, épreuve, ue, asignatura, materia, curso, disciplina, exame,
  esame, insegnamento, corso, vak, cursus, tentamen, ders, sınav, przedmiot, przedmiotu, egzamin, kurssi,
  mata kuliah, mk, môn, học phần, дисциплина, дисциплины, курса, экзамен, المقرر, المادة, 课程, 課程, 科目, 과목`;
const SUBJECT = 'subject, subj, sub, fach, matière';
const CODE = `id, code, no, number, num, nbr, nr, nummer, id number, id no, ref, identifier, key, numéro, n°, nº,
  código, codice, kod, kodu, kode, numer, numarası, mã, код, номер, رقم, رمز, 号, 编号, 代码, 番号, コード, 코드`;
const NAME = `name, title, description, desc, full name, long name, titel, bezeichnung, nom, intitulé, nombre,
  nome, naam, adı, nazwa, nama, tên, название, имя, اسم, 名, 名称, 명`;
const ROOM = `room, venue, hall, location, classroom, raum, saal, hörsaal, salle, aula, sala, salón, zaal, lokaal,
  derslik, salon, аудитория, القاعة, 教室, 考场`;
const PERIOD = 'period, slot, timeslot, session, sitting, periode, créneau, periodo, oturum';

/** Both orders, with or without a joining word: "Student no", "No. of student", "Código do aluno". */
function phrases(nouns: string, qualifiers: string): string[] {
  return words(nouns).flatMap((noun) =>
    words(qualifiers).flatMap((qualifier) => [
      noun + qualifier,
      `${noun}s${qualifier}`,
      ...['', 'de', 'del', 'dela', 'do', 'da', 'du', 'd'].map((joint) => qualifier + joint + noun),
    ]),
  );
}

const HEADINGS = {
  studentId: [
    ...phrases(STUDENT, CODE),
    ...phrases(
      'roll, reg, registration, matric, matriculation, enrolment, enrollment, admission, index',
      'no, number, id',
    ),
    ...words(`emplid, sid, spriden id, banner id, stu code, spr code, scj code, school id, university id, campus id,
      person id, id number, roll, matric, matrikelnummer, matrikelnr, matrikel, mtknr, matricule, matrícula,
      matricola, nia, nim, npm, usn, prn, mssv, nr albumu, numer albumu, الرقم الجامعي, 学号, 學號, 学籍番号, 학번`),
  ],
  student: [...words(STUDENT), ...words('id, id#, user id, username, uid, pidm, netid')],
  examCode: [...phrases(EXAM, CODE), ...words('course short name, course listing, exam paper')],
  exam: [
    ...words(EXAM),
    ...words('code, kod, código, short name, option, kurse, prüfungen, dersler, vakken, exámenes'),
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
      nazwisko, nama, họ tên, фио, фамилия, имя, الاسم, 姓名, 氏名, 이름, 성명`),
  ],
  programme: [
    ...words(
      'studiengang, filière, carrera, opleiding, course of study, programme of study, acad prog, acad plan',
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
      'status, stdnt enrl status, rsts, rsts code, statut, estado, stato, situação, durum, статус, الحالة, 状态',
    ),
  ],
  extraTime:
    words(`extra time, extra time percent, extra time pct, extra time minutes, extra time mins, additional time,
    extended time, zeitzuschlag, tiers temps, tiempo extra, ek süre`),
  withdrawn: words(
    'dropped, withdrawn, cancelled, canceled, drop date, date dropped, enrl drop dt, withdrawal date, date withdrawn',
  ),
  term: words('term, term code, strm, academic period, academic year, ayr code'),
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
  other:
    words(`total, sum, count, number of exams, no of exams, number of students, no of students, gesamt, summe,
    toplam, #, no, nr, s no, sl no, sr no, serial, row, section, section #, section number, sec, seq numb, crn,
    class nbr, class section, group, semester, sem, year, level, credits, credit hours, ects, grade,
    mark, score, email, email address, phone, mobile, gender, sex, age, dob, date of birth, campus, building, block,
    floor, instructor, lecturer, teacher, note, comment, remark, signature, seat, seat no, attempt`),
};

export type Heading = keyof typeof HEADINGS;

const MEANINGS = new Map<string, Heading>();
for (const [heading, list] of Object.entries(HEADINGS))
  for (const word of list) if (!MEANINGS.has(word)) MEANINGS.set(word, heading as Heading);

export function headingOf(text: string): Heading | undefined {
  if (text === '' || text.length > 60) return undefined;
  const bare = plain(text.replace(/[([].*[)\]]/, ''));
  // "Exam 2" is one of several such columns, whereas "MOD101" is a code.
  const unnumbered = plain(
    text
      .replace(/[([].*[)\]]/, '')
      .trim()
      .replace(/(?<=\D)\d{1,2}$| [A-H]$/, ''),
  );
  // Banner puts its table's name first, as in SFRSTCR_RSTS_CODE.
  const unprefixed = plain(text.replace(/^[A-Z]{7}_/, ''));
  for (const form of [plain(text), bare, unnumbered, bare.replace(/s$/, ''), unprefixed]) {
    const heading = MEANINGS.get(form);
    if (heading) return heading;
  }
  const withUnit = /^(.+?)(in)?(minutes|mins?|hours|hrs)$/.exec(bare);
  return withUnit && MEANINGS.get(withUnit[1]) === 'length' ? 'length' : undefined;
}
