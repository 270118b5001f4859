// What a file must hold to be opened. Saving asks the same, so that no save makes a file that would be refused.
import { z, type ZodType } from 'zod';
import { InputError } from '../../core/errors.ts';
import { availabilitySchema } from '../../core/orals/model.ts';
import { ruleSchema } from '../../core/rules/rule.ts';
import {
  invigilatorSchema,
  periodSchema,
  roomSchema,
  type Season,
  settingsSchema,
} from '../../core/season/model.ts';
import {
  packedDraftSchema,
  packedEnrolmentsSchema,
  type PackedSeason,
  packedSeatsSchema,
} from '../../core/season/packed.ts';
import { looseEnrolments } from '../../core/season/references.ts';
import { versionSchema } from '../../core/versions/version.ts';
import type { Row, Table } from './tables.ts';

/** Strict tables vouch for the types of most values. These tables have text with a form of its own. */
const FORMS: Record<string, ZodType | undefined> = {
  settings: settingsSchema,
  enrolments: packedEnrolmentsSchema,
  rooms: roomSchema,
  periods: periodSchema,
  rules: ruleSchema,
  seats: packedSeatsSchema,
  invigilators: invigilatorSchema,
  meetingPeriods: periodSchema,
  availability: availabilitySchema,
  drafts: packedDraftSchema,
  versions: versionSchema,
};

/** No foreign key reaches the IDs inside an exam's list. */
export const referencesSchema = z.custom<Season>((season) => looseEnrolments(season as Season).length === 0);

/** Throws a ZodError. */
export function requireForms({ settings, ...lists }: PackedSeason): void {
  for (const [name, rows] of Object.entries({ settings: [settings], ...lists }))
    FORMS[name]?.array().parse(rows);
}

/** UTF-8 has no form for half a surrogate pair, so a column and a JSON list would spell the name differently. */
const HALF_CHARACTER = /\p{Cs}/u;

export function requireStorable({ name, keys }: Table, row: Row): void {
  const broken = keys.map((key) => String(row[key])).find((text) => HALF_CHARACTER.test(text));
  if (broken) throw new InputError(`"${broken}" has a damaged character. Type it again.`);
  const issue = FORMS[name]?.safeParse(row).error?.issues[0];
  if (!issue) return;
  throw new InputError(
    `"${row[keys[0]]}" in ${name} cannot be saved, because of its "${issue.path.join('.')}". ${issue.message}.`,
  );
}
