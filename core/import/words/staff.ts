// How a list of invigilators is named and headed.
import type { Role } from '../layout.ts';
import { headingOf } from './headings.ts';
import { plain } from './plain.ts';

const INVIGILATOR = 'invigilat(?:or|ion)|proctor|aufsicht(?:en)?|surveillant|vigilante|gozetmen|pengawas';
const STAFF = 'staff(?:member)?|memberofstaff|employee|teacher|lecturer|supervisor';
const WHO = new RegExp(`^(?:nameof)?(?:exam)?(?:${INVIGILATOR}|${STAFF})s?`);
const MOST = '(?:most|max|maximum)(?:(?:no|number)of)?';
const DUTIES = '(?:duty|duties|sessions?|shifts?|slots|periods|invigilations|load)';

const HEADINGS: [Role, RegExp][] = [
  [
    'most-a-day',
    new RegExp(
      `^(?:${MOST}${DUTIES}?(?:a|per|ina|each)?day|${MOST}daily${DUTIES}?|daily(?:limit|${MOST})${DUTIES}?)$`,
    ),
  ],
  [
    'most-duties',
    new RegExp(`^(?:${MOST}(?:total)?${DUTIES}(?:inall|(?:in)?total)?|${DUTIES}(?:limit|cap|${MOST}))$`),
  ],
  [
    'unavailable',
    /^(?:dates?|days?|periods?|sessions?)?(?:unavailab(?:le|ility)|notavailable|cannot(?:do|work)|absent|absences?|away|(?:on)?leave|daysoff)(?:on|in|dates?|days?|periods?|sessions?|slots?|times?)?\d*$/,
  ],
];

export const speaksOfInvigilators = (text: string): boolean => new RegExp(INVIGILATOR).test(plain(text));

/** Such as "Invigilator", "Staff name" or "Teacher ID". */
export const speaksOfStaff = (text: string): boolean => WHO.test(plain(text));

export function staffRoleHeaded(header: string): Role | undefined {
  const word = plain(header);
  // "Unavailable (dates)" needs no brackets, whereas "Most duties (a week)" means something else.
  const role = HEADINGS.find(
    ([each, pattern]) =>
      pattern.test(word) || (each === 'unavailable' && pattern.test(plain(header.replace(/\(.*\)/, '')))),
  )?.[0];
  if (role) return role;
  const rest = word.replace(WHO, '');
  if ((word !== '' && rest === '') || [rest, header].map(headingOf).includes('name')) return 'invigilator';
  return headingOf(header) === 'department' ? 'department' : undefined;
}
