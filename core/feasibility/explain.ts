// A cause in the registrar's words, with what would cure it.
import { counted, lengthInWords, listed } from '../season/wording.ts';
import type { Cause, CauseOf, SharedStudents } from './cause.ts';
import { noRoom, roomsAlone, seatShortage, tooLarge } from './explain-rooms.ts';
import { all, type Explanation, named } from './wording.ts';

const step = ([first, ...others]: string[]): string =>
  others.length > 0 ? `${first} (with ${all(others)})` : first;
const sitBoth = ({ students }: SharedStudents): string =>
  `${counted(students.length, 'student')} ${students.length === 1 ? 'sits' : 'sit'} both`;

const theRules = (sentences: readonly string[]): string =>
  `the ${sentences.length > 1 ? 'rules' : 'rule'} ${all(sentences.map((sentence) => `"${sentence.slice(0, -1)}"`))}`;
const loosen = (sentences: readonly string[]): string =>
  `Change ${sentences.length > 1 ? 'one of those rules' : 'that rule'}, or switch it off`;

export function explain(cause: Cause): Explanation {
  const { message, cure } = explainFinding(cause);
  const pins = cause.held.filter(({ isPinned }) => isPinned);
  const unselected = cause.held.flatMap(({ exam, isPinned }) => (isPinned ? [] : exam));
  const places = pins.map(
    ({ exam, period }, index) => `${exam} ${index === 0 ? 'is pinned ' : ''}to ${period}`,
  );
  const [messages, cures] = [[message], [cure]];
  if (pins.length > 0) {
    messages.push(
      pins.length > 3 ? `${counted(pins.length, 'exam')} among them are pinned.` : `${all(places)}.`,
    );
    cures.push(
      `Or unpin ${listed(
        pins.map(({ exam }) => exam),
        'or',
      )}.`,
    );
  }
  if (unselected.length > 0) {
    messages.push(
      `${listed(unselected)} ${unselected.length > 1 ? 'were' : 'was'} not selected, and so could not move.`,
    );
    cures.push('Or select more exams.');
  }
  return { message: messages.join(' '), cure: cures.join(' ') };
}

function explainFinding(cause: Cause): Explanation {
  const { exams } = cause;
  const together = `${all(exams)} must start at the same time`;
  switch (cause.kind) {
    case 'too long':
      return tooLong(cause);
    case 'no allowed period':
      return noAllowedPeriod(cause);
    case 'no room':
      return noRoom(cause);
    case 'too large':
      return tooLarge(cause);
    case 'too few rooms alone':
    case 'shortage of rooms alone':
      return roomsAlone(cause);
    case 'together with shared students': {
      const pairs = cause.pairs.map(
        (pair) =>
          `${sitBoth(pair)}${exams.length > 2 ? ` ${all(pair.exams)}` : ''} (${listed(pair.students, 'and', 4)})`,
      );
      return {
        message: `${together}, but ${pairs.join('; ')}.`,
        cure: `Take ${pairs.length > 1 ? 'an exam of each pair' : listed(cause.pairs[0].exams, 'or')} out of the "same time" rule, correct those enrolments, or accept the clash.`,
      };
    }
    case 'together and apart':
      return {
        message: `${together}, but the rule "${cause.rule}" keeps ${all(cause.pair)} apart.`,
        cure:
          cause.rule === 'room to themselves'
            ? 'Allow one of them another room, or change one of the two rules.'
            : 'Remove or change one of the two rules.',
      };
    case 'together with no period':
      return {
        message: `${together}, but their lengths, rules and rooms leave no period that suits them all.`,
        cure: 'Open one period to them all, or take an exam out of the "same time" rule.',
      };
    case 'order cycle':
      return {
        message: `The "in order" rules go round in a circle: ${[...cause.steps.map(step), cause.steps[0][0]].join(' before ')}.`,
        cure: 'Remove or reverse one of those steps.',
      };
    case 'order too long':
      return {
        message: `The order ${cause.steps.map(step).join(' before ')} has ${cause.steps.length} steps, and the periods open to them run out before the last.`,
        cure: 'Open an earlier period to the first or a later one to the last, or drop a step.',
      };
    case 'clique':
      return clique(cause);
    case 'seat shortage':
      return seatShortage(cause);
    case 'overrun':
      return {
        message: `${named(exams)} may use only ${listed(cause.periods)}, and a student would still be writing one when another starts.`,
        cure: 'Allow one of them another period, leave a longer gap between those periods, or accept the clash.',
      };
    case 'no single room':
      return {
        message: `${exams.length > 1 ? `${together}, and one` : exams[0]} must have its ${counted(cause.needed, 'candidate')} in one room, but the largest that it can use has ${counted(cause.largest, 'seat')}.`,
        cure: 'Allow it a larger room, or take it out of the "in one room" rule.',
      };
    case 'no two periods':
      return {
        message: `No two of the periods open to ${all(exams)} keep ${theRules(cause.sentences)}${cause.students.length > 0 ? ' without a clash' : ''}.`,
        cure: `${loosen(cause.sentences)}, or open more periods to them.`,
      };
    case 'over the limit':
      return overTheLimit(cause);
    case 'too many to space':
      return tooManyToSpace(cause);
    case 'pins at fault':
      return {
        message: cause.fault,
        cure: `Move ${listed(exams, 'or')}${cause.rules.length > 0 ? ', or change the rule' : cause.pairs.length > 0 ? ', or accept the clash' : ''}.`,
      };
    case 'no arrangement': {
      const seats = cause.countsSeats ? ' or too few seats' : '';
      return {
        message: `${named(exams)} do not fit the ${counted(cause.openPeriods, 'period')} open to them: every arrangement has a clash or a broken rule${seats}.`,
        cure: `Add a period${cause.countsSeats ? ' or a room' : ''} that they may use${cause.rules.length > 0 ? ', or loosen one of their rules' : ''}.`,
      };
    }
  }
}

function overTheLimit(cause: CauseOf<'over the limit'>): Explanation {
  const { exams, unit, needed, allowed, openPeriods } = cause;
  const size = unit === 'exam' ? `${needed} under the limit` : counted(needed, unit);
  const verb = unit === 'exam' ? 'count as' : exams.length > 1 ? 'have' : 'has';
  const where =
    openPeriods > 1
      ? `in the ${openPeriods} periods open to them`
      : exams.length > 1
        ? 'in the one period that they must share'
        : 'in any period';
  return {
    message: `${named(exams)} ${verb} ${size}, but ${theRules([cause.sentence])} allows ${allowed.toLocaleString('en')} ${where}.`,
    cure: `Raise the limit to at least ${Math.ceil(needed / openPeriods).toLocaleString('en')}, or make it a preference.`,
  };
}

function tooManyToSpace({
  exams,
  students,
  sentences,
  mostExams,
  room,
}: CauseOf<'too many to space'>): Explanation {
  const load =
    students.length === 0
      ? `${named(exams)} all share students`
      : `${listed(students, 'and', 4)} ${students.length > 1 ? 'have up to' : 'has'} ${counted(mostExams, 'exam')}`;
  return {
    message: `${load}, but under ${theRules(sentences)} the season has room for only ${room}.`,
    cure: `Add days, or make ${sentences.length > 1 ? 'one of those rules' : 'that rule'} a preference.`,
  };
}

function tooLong({ exams, minutes, longestPeriod, isDefault }: CauseOf<'too long'>): Explanation {
  const several = exams.length > 1;
  const length = isDefault ? `the default length of ${lengthInWords(minutes)}` : lengthInWords(minutes);
  const shorten = isDefault
    ? `Lower the default exam length in Settings ("Default minutes" in a Settings sheet), give ${several ? 'the exams their' : 'the exam its'} own minutes`
    : `Shorten the ${several ? 'exams' : 'exam'}`;
  return {
    message: `${named(exams)} ${several ? 'last' : 'lasts'} ${length}, and the longest period lasts ${lengthInWords(longestPeriod)}.`,
    cure: `${shorten}, or make ${several ? 'periods' : 'a period'} ${lengthInWords(minutes)} long.`,
  };
}

function clique({
  exams,
  periods,
  openPeriods,
  shortBy,
  confined,
  byRule,
  lightest,
}: CauseOf<'clique'>): Explanation {
  const why = `${exams.length > 2 ? 'all ' : ''}share students${byRule ? ' or are kept apart by a rule' : ''}`;
  const needs =
    exams.length > openPeriods + 1 ? `fall into ${openPeriods + 1} same-time groups, which ${why}` : why;
  const count = `${openPeriods === 1 ? 'is' : 'are'} ${counted(openPeriods, 'period')}`;
  const supply = confined ? `there ${count} open to them (${listed(periods)})` : `there ${count}`;
  const more = `${confined ? 'Open' : 'Add'} ${shortBy > 1 ? `at least ${shortBy} more periods` : 'another period'}${confined ? ' to them' : ''}`;
  const among =
    shortBy > 1 ? ` They are among ${openPeriods + shortBy} that each need a period of their own.` : '';
  const other =
    shortBy === 1 && lightest
      ? `, or make other arrangements where ${sitBoth(lightest)} ${all(lightest.exams)}`
      : '';
  return { message: `${named(exams)} ${needs}, and ${supply}.${among}`, cure: `${more}${other}.` };
}

function noAllowedPeriod({ exams, minutes, sentences, orals }: CauseOf<'no allowed period'>): Explanation {
  const hasRules = sentences.length > 0;
  const demands = [
    ...(hasRules ? [`keeps ${theRules(sentences)}`] : []),
    ...(orals ? [`avoids ${orals}`] : []),
  ];
  const cure = hasRules ? `${loosen(sentences)}${orals ? ', or move an oral' : ''}` : 'Move an oral';
  return {
    message: `${named(exams)} ${exams.length > 1 ? 'have' : 'has'} no period of at least ${lengthInWords(minutes)} that ${demands.join(' and ')}.`,
    cure: `${cure}, or add a period that suits.`,
  };
}
