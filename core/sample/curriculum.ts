// Departments with three years of ten exams each, and the choices that students make among them.
import type { Exam } from '../season/model.ts';
import type { Draws } from './draws.ts';
import { type Subject, SUBJECTS } from './subjects.ts';

export interface Year {
  compulsory: Exam[];
  options: Exam[];
  /** Nobody takes both of these two, so they can be sat at the same time. */
  alternatives: Exam[];
}

export interface Department {
  name: string;
  subject: Subject;
  years: Year[];
}

export const EXAMS_A_DEPARTMENT = 30;
const EXAMS_A_STUDENT = 4;
const YEARS = [
  { compulsory: 3, minutes: [60, 90, 90, 120], titles: ['Introduction to %', 'Foundations of %'] },
  { compulsory: 2, minutes: [90, 120, 120, 120], titles: ['%', '%', 'Themes in %'] },
  {
    compulsory: 1,
    minutes: [120, 120, 180],
    titles: ['Advanced Topics in %', 'Current Research in %', '%: Special Subject'],
  },
];

/** Past the tenth department the subjects come round again, numbered. */
export function inventDepartment(index: number, draws: Draws): Department {
  const subject = SUBJECTS[index % SUBJECTS.length];
  const round = Math.floor(index / SUBJECTS.length) + 1;
  const [name, prefix] =
    round === 1 ? [subject.name, subject.prefix] : [`${subject.name} ${round}`, `${subject.prefix}${round}-`];
  const years = YEARS.map(({ compulsory, minutes, titles }, year): Year => {
    const exams = subject.topics.map((topic, number): Exam => {
      const title = draws.one(titles).replace('%', topic);
      return {
        code: `${prefix}${100 * (year + 1) + number + 1}`,
        title: title[0].toUpperCase() + title.slice(1),
        minutes: draws.one(minutes),
        department: name,
      };
    });
    return {
      compulsory: exams.slice(0, compulsory),
      options: exams.slice(compulsory, -2),
      alternatives: exams.slice(-2),
    };
  });
  return { name, subject, years };
}

function chooseWithin(year: Year, count: number, draws: Draws): Exam[] {
  const compulsory = year.compulsory.slice(0, count);
  const offered = [...year.options, draws.one(year.alternatives)];
  return [...compulsory, ...draws.favourites(offered, count - compulsory.length)];
}

/** Joint degrees, electives and resits are what tie departments and years together, and make a season hard. */
export function chooseStudies(
  departments: readonly Department[],
  home: number,
  year: number,
  draws: Draws,
): { programme: string; exams: Exam[] } {
  const along = (steps: number): Department => departments[(home + steps) % departments.length];
  const [own, partner] = [along(0), along(1)];
  const joint = partner !== own && draws.chance(0.15);
  const exams = joint
    ? [own, partner].flatMap(({ years }) => chooseWithin(years[year], EXAMS_A_STUDENT / 2, draws))
    : chooseWithin(own.years[year], EXAMS_A_STUDENT, draws);
  if (draws.chance(0.22)) {
    const elsewhere = along(1 + Math.floor(draws.fraction() ** 2 * (SUBJECTS.length - 1)));
    exams.push(draws.one(elsewhere.years[Math.max(0, year - 1)].options));
  }
  if (year > 0 && draws.chance(0.05)) exams.push(draws.one(own.years[year - 1].compulsory));
  return {
    programme: `${own.subject.degree} ${joint ? `${own.name} and ${partner.name}` : own.name}`,
    exams: [...new Set(exams)],
  };
}
