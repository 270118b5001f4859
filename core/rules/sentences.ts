import { counted, lengthInWords, listed } from '../season/wording.ts';
import { isMust, type RuleText } from './rule.ts';

/** A rule as the registrar would say it, whatever its strength. Lists of more than `most` names are cut short. */
export function ruleSentence(rule: RuleText, most = 6): string {
  const sentence = wordsOf(rule, most);
  return /^(the|every) /.test(sentence) && rule.exams.length + rule.students.length === 0
    ? `${sentence[0].toUpperCase()}${sentence.slice(1)}.`
    : `${sentence}.`;
}

/** `Must`, or such as `Prefer strongly`. */
export function strengthInWords({ strength }: Pick<RuleText, 'strength'>): string {
  return { must: 'Must', strong: 'Prefer strongly', medium: 'Prefer', weak: 'Prefer slightly' }[strength];
}

function wordsOf(rule: RuleText, most: number): string {
  const all = (names: readonly string[]): string => listed(names, 'and', most);
  const any = (names: readonly string[]): string => listed(names, 'or', most);
  const examNames = [...rule.exams, ...rule.departments.map((name) => `the exams of ${name}`)];
  const people = [...rule.students, ...rule.programmes.map((name) => `the students of ${name}`)];
  const isAll = examNames.length === 0;
  const exams = isAll ? 'every exam' : all(examNames);
  const one = isAll || (examNames.length === 1 && rule.exams.length === 1);
  const is = one ? 'is' : 'are';
  const [count, days, hours] = [rule.count ?? 0, rule.days ?? 0, rule.hours ?? 0];
  const period = rule.periods.length > 0 ? `each of ${all(rule.periods)}` : 'a period';
  const among = isAll ? '' : ` among ${exams}`;
  const nobody = people.length > 0 ? `No student among ${all(people)}` : 'No student';
  const involving = isAll ? '' : `, where one is ${one ? '' : 'among '}${exams}`;
  const sitting = isAll ? '' : ` who sits ${one ? '' : 'any of '}${exams}`;

  switch (rule.kind) {
    case 'same time':
      return `${exams} start at the same time`;
    case 'different times':
      return rule.exams.length === 2 && rule.departments.length === 0
        ? `${exams} start at different times`
        : `No two of ${exams} start together`;
    case 'in order':
      return rule.exams.length === 2
        ? `${rule.exams[0]} is sat before ${rule.exams[1]}`
        : `${exams} are sat in that order`;
    case 'immediately after':
      return rule.exams.length === 2
        ? `${rule.exams[1]} is sat immediately after ${rule.exams[0]}`
        : `${exams} are sat one immediately after another`;
    case 'same day':
      return `${exams} are sat on the same day`;
    case 'days apart':
      return `${exams} are at least ${counted(days, 'day')} apart`;
    case 'only in periods':
      return `${exams} ${is} sat ${isMust(rule) ? 'only ' : ''}in ${any(rule.periods)}`;
    case 'not in periods':
      return `${isAll ? 'No exam is' : `${exams} ${is} not`} sat in ${any(rule.periods)}`;
    case 'large exams early': {
      const first = days === 1 ? 'on the first exam day' : `in the first ${days} exam days`;
      return `Exams${among} with ${counted(count, 'candidate')} or more are sat ${first}`;
    }
    case 'wishes':
      return 'Exams are sat in the periods that their wishes rate highest';
    case 'periods to themselves':
      return `${all(rule.periods)} ${rule.periods.length === 1 ? 'is' : 'are'} kept for ${exams}`;
    case 'exams per period':
      return `At most ${counted(count, 'exam')}${among} ${count === 1 ? 'starts' : 'start'} in ${period}`;
    case 'candidates per period':
      return `At most ${counted(count, 'candidate')}${isAll ? '' : ` of ${exams}`} ${count === 1 ? 'starts' : 'start'} in ${period}`;
    case 'only in rooms':
      return `${exams} ${one ? 'uses' : 'use'} ${isMust(rule) ? 'only ' : ''}${any(rule.rooms)}`;
    case 'not in rooms':
      return `${isAll ? 'No exam uses' : `${exams} ${one ? 'does' : 'do'} not use`} ${any(rule.rooms)}`;
    case 'room to themselves':
      return one ? `${exams} shares a room with no other exam` : `${exams} share rooms only with each other`;
    case 'in one room':
      return `${exams} ${is} ${one ? '' : 'each '}sat in one room`;
    case 'room closed':
      return `${all(rule.rooms)} ${rule.rooms.length === 1 ? 'is' : 'are'} closed in ${all(rule.periods)}`;
    case 'not back to back':
      return `${nobody} has two exams back to back${involving}`;
    case 'not same day':
      return `${nobody} has two exams in a day${involving}`;
    case 'not consecutive days':
      return `${nobody} has exams on consecutive days${involving}`;
    case 'not evening then morning':
      return `${nobody} has an exam from ${hours}:00 and another before noon the next day${involving}`;
    case 'exams in hours':
      return `${nobody}${sitting} has more than ${counted(count, 'exam')} in ${counted(hours, 'hour')}`;
    case 'exams in days':
      return `${nobody}${sitting} has more than ${counted(count, 'exam')} in ${counted(days, 'day')}`;
    case 'students unavailable':
      return `${all(people)} cannot sit exams in ${any(rule.periods)}`;
    case 'examiner unavailable':
      return `${rule.examiner} must attend ${exams}, and is away in ${all(rule.periods)}`;
    case 'accepted clash': {
      const pause = rule.minutes ? `a break of ${lengthInWords(rule.minutes)}` : 'no break';
      const sit = people.length === 1 ? 'sits' : 'sit';
      return `If ${exams} clash, ${all(people)} ${sit} them one after the other under supervision, with ${pause}`;
    }
    case 'same paper':
      return `${exams} are one paper`;
    case 'several papers':
      return `Everyone who takes ${rule.exams[0]} also sits ${all(rule.exams.slice(1))}`;
    case 'fixed date':
      return `${exams} ${is} fixed from outside, in ${all(rule.periods)}`;
    case 'no room':
      return `${exams} ${one ? 'needs' : 'need'} no room`;
    case 'left out':
      return `${exams} ${is} left out of the timetable`;
  }
}
