// The words of the Rules sheet: its kinds, headings, strengths and switches.
import { indexBy } from '../../collections.ts';
import { InputError } from '../../errors.ts';
import { RULE_KINDS, STRENGTHS, type RuleKind, type Strength } from '../../rules/rule.ts';
import type { Role } from '../layout.ts';
import { meaningOf, plain, words } from './plain.ts';

const KINDS = indexBy(RULE_KINDS, plain);

export function kindNamed(text = ''): RuleKind | undefined {
  return KINDS.get(plain(text));
}

/** These mean something else, or nothing, in other tables. */
const HEADINGS: [Role, string[]][] = [
  ['strength', words('strength, must or prefer, must/prefer, hard or soft, hard/soft, priority')],
  ['on', words('on, on/off, on or off, switched on, active, enabled, in force')],
  ['count', words('number, count, limit, at most, maximum, max')],
  ['days', words('days, number of days')],
  ['examiner', words('examiner, examiner name')],
  ['note', words('note, notes, comment, comments, remark, remarks, reason, why')],
];

export function ruleRoleHeaded(header: string): Role | undefined {
  return meaningOf(header.replace(/[([].*[)\]]/, ''), HEADINGS);
}

const STRENGTH_WORDS: Record<Strength, string[]> = {
  must: words('must, hard, required, mandatory'),
  strong: words('prefer strongly, strongly prefer, prefer strong, strong preference, strong, strongly, high'),
  medium: words('prefer, preferred, preference, prefer medium, soft, medium'),
  weak: words(
    'prefer slightly, slightly prefer, prefer weakly, prefer weak, weak preference, weak, slightly, low',
  ),
};

/** An empty cell is a must, as in a sheet without the column. */
export function parseStrength(text: string): Strength {
  const strength =
    text === '' ? 'must' : STRENGTHS.find((each) => STRENGTH_WORDS[each].includes(plain(text)));
  if (!strength)
    throw new InputError(
      `"${text}" is not a strength. Use must, prefer strongly, prefer or prefer slightly.`,
    );
  return strength;
}

// No ticks: beside them an empty cell would mean off, and here it means on. Excel translates TRUE and FALSE.
const ON = words('yes, y, on, true, wahr, vrai, verdadero, vero, waar');
const OFF = words('no, n, off, false, falsch, faux, falso, onwaar');

export function parseSwitch(text: string): boolean {
  if (text === '' || text === '1' || ON.includes(plain(text))) return true;
  if (text === '0' || OFF.includes(plain(text))) return false;
  throw new InputError(`"${text}" does not say whether the rule is on. Write yes or no.`);
}

/** Follows the name of a department or a programme that has no members, to show that it is no slip. */
export const EMPTY_MARK = ' (empty)';
