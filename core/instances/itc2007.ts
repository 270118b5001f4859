// The examination track of the second International Timetabling Competition (McCollum and others).
import { FORBIDDEN, linkCosts, plainProblem, type Problem } from '../../solver/problem.ts';
import { groupBy } from '../collections.ts';
import { InputError } from '../errors.ts';
import { counted } from '../season/wording.ts';
import { fieldsOf, type Instance, type Line, linesOf, wholeNumber } from './instance.ts';

interface Exam {
  minutes: number;
  students: number[];
}

export function itc2007Instance(text: string): Instance {
  const section = sectionsOf(text);
  const numbers = (line: Line, from: number, count: number): number[] =>
    Array.from({ length: count }, (_, index) => wholeNumber(fieldsOf(line)[from + index], line));
  const weighting = (name: string, count = 1): number[] => {
    const line = section('InstitutionalWeightings').find((candidate) => fieldsOf(candidate)[0] === name);
    if (!line) throw new InputError(`it has no ${name} weighting.`);
    return numbers(line, 1, count);
  };

  const exams = section('Exams').map((line): Exam => {
    const [minutes, ...students] = fieldsOf(line).map((field) => wholeNumber(field, line));
    return { minutes, students };
  });
  const periods = section('Periods').map((line) => {
    const [minutes, cost] = numbers(line, 2, 2);
    return { date: fieldsOf(line)[0], minutes, cost };
  });
  if (exams.length === 0 || periods.length === 0)
    throw new InputError('it needs at least one exam and one period.');
  const dates = periods.map(({ date }) => date);
  const [[inARow], [inADay], [spread]] = ['TWOINAROW', 'TWOINADAY', 'PERIODSPREAD'].map((name) =>
    weighting(name),
  );
  const [largeCount, lastPeriods, lateCost] = weighting('FRONTLOAD', 3);
  const large = new Set(
    [...exams.keys()]
      .sort((a, b) => exams[b].students.length - exams[a].students.length)
      .slice(0, largeCount),
  );
  const alone = new Set(
    section('RoomHardConstraints').map((line) => {
      const [exam, rule = ''] = fieldsOf(line);
      if (rule !== 'ROOM_EXCLUSIVE')
        throw new InputError(`line ${line.number}: "${rule}" is not a room constraint.`);
      return wholeNumber(exam, line, 0, exams.length - 1);
    }),
  );
  const rooms = section('Rooms').map((line) => {
    const [seats, cost] = numbers(line, 0, 2);
    return { seats, cost, closedPeriods: [] };
  });

  const entries = exams.flatMap(({ students }, exam) => students.map((student) => ({ student, exam })));
  const students = [...groupBy(entries, ({ student }) => student).values()].map((own) =>
    own.map(({ exam }) => exam),
  );
  const problem: Problem = {
    ...plainProblem(exams.length, periods.length, students),
    ...periodRules(section('PeriodHardConstraints'), exams, periods.length),
    periodDays: dates.map((date) => dates.indexOf(date)),
    pairCosts: dates.map((_, a) =>
      dates.map((_, b) => {
        const gap = Math.abs(a - b);
        const dayCost = dates[a] !== dates[b] ? 0 : gap === 1 ? inARow : inADay;
        return gap === 0 ? 0 : dayCost + Number(gap <= spread);
      }),
    ),
    periodCosts: exams.map(({ minutes }, exam) =>
      periods.map((period, index) => {
        const late = large.has(exam) && index >= periods.length - lastPeriods;
        return minutes > period.minutes ? FORBIDDEN : period.cost + (late ? lateCost : 0);
      }),
    ),
    rooms,
    parties: exams.map(({ minutes, students }, exam) => ({
      exam,
      size: students.length,
      rooms: [...rooms.keys()],
      splittable: false,
      company: alone.has(exam) ? exam + 1 : 0,
      minutes,
    })),
    mixedLengthCost: weighting('NONMIXEDDURATIONS')[0],
  };
  return {
    problem,
    write: (solution) =>
      solution.periods
        .map((period, exam) => `${period}, ${solution.bookings[exam][0]?.room ?? -1}\n`)
        .join(''),
    score: (cost) => cost,
  };
}

function sectionsOf(text: string): (name: string) => Line[] {
  const sections = new Map<string, { heading: Line; lines: Line[] }>();
  let current: Line[] = [];
  for (const line of linesOf(text)) {
    const name = /^\[(\w+)/.exec(line.text)?.[1];
    if (name) sections.set(name, { heading: line, lines: (current = []) });
    else current.push(line);
  }
  return (name) => {
    const section = sections.get(name);
    if (!section) throw new InputError(`it has no [${name}] section.`);
    const { heading, lines } = section;
    const promised = Number(/:\s*(\d+)/.exec(heading.text)?.[1] ?? lines.length);
    if (promised !== lines.length)
      throw new InputError(
        `line ${heading.number}: ${heading.text} is followed by ${counted(lines.length, 'line')}.`,
      );
    return lines;
  };
}

function periodRules(lines: Line[], exams: Exam[], periodCount: number): Pick<Problem, 'together' | 'links'> {
  const rules: Pick<Problem, 'together' | 'links'> = { together: [], links: [] };
  const after = linkCosts(periodCount, (a, b) => a > b);
  const apart = linkCosts(periodCount, (a, b) => a !== b);
  for (const line of lines) {
    const [a, rule, b] = fieldsOf(line);
    const [first, second] = [a, b].map((exam) => wholeNumber(exam, line, 0, exams.length - 1));
    if (rule === 'AFTER') rules.links.push({ first, second, costs: after });
    else if (rule === 'EXCLUSION') rules.links.push({ first, second, costs: apart });
    else if (rule !== 'EXAM_COINCIDENCE')
      throw new InputError(`line ${line.number}: "${rule}" is not a period constraint.`);
    // The competition waives a coincidence between exams that share a student.
    else if (!exams[first].students.some((student) => exams[second].students.includes(student)))
      rules.together.push([first, second]);
  }
  return rules;
}
