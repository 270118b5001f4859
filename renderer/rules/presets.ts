// Ready-made spacing for all students. A preset sets only the rules that some preset names.
import { isStanding, rulesOf, STANDING_RULES } from '../../core/rules/in-force.ts';
import { makeRule, type Rule, type RuleText } from '../../core/rules/rule.ts';
import { ruleMeaning } from '../../core/rules/shapes.ts';
import type { Edit, SingleEdit } from '../../core/season/edit-schema.ts';
import type { Season } from '../../core/season/model.ts';

export interface Preset {
  title: string;
  text: string;
  rules: readonly RuleText[];
}

export const PRESETS: readonly Preset[] = [
  {
    title: 'Light',
    text: 'Avoids only two exams in a day',
    rules: [makeRule('not same day', { strength: 'medium' })],
  },
  { title: 'Standard', text: 'Avoids the same day and consecutive days', rules: STANDING_RULES },
  {
    title: 'Restful',
    text: 'Standard, and avoids back to back and an evening then a morning',
    rules: [
      ...STANDING_RULES,
      makeRule('not back to back', { strength: 'strong' }),
      makeRule('not evening then morning', { strength: 'medium', hours: 16 }),
    ],
  },
  {
    title: 'Strict',
    text: 'Standard, and never more than 2 exams in 24 hours',
    rules: [...STANDING_RULES, makeRule('exams in hours', { count: 2, hours: 24 })],
  },
];

const PRESET_RULES = PRESETS.flatMap(({ rules }) => rules);

function counterpart<Found extends RuleText>(rules: readonly Found[], rule: RuleText): Found | undefined {
  return rules.find((each) => each.kind === rule.kind && ruleMeaning(each) === ruleMeaning(rule));
}

/** A rule that someone has adjusted or explained is switched off, so that their work is not lost. */
function withdrawal(rule: Rule): SingleEdit {
  const isUntouched =
    !isStanding(rule) && !rule.note && counterpart(PRESET_RULES, rule)?.strength === rule.strength;
  return isUntouched ? { type: 'removeRule', id: rule.id } : { type: 'rule', row: { ...rule, isOn: false } };
}

function editsFor(season: Season, preset: Preset): SingleEdit[] {
  const present = rulesOf(season).filter((rule) => counterpart(PRESET_RULES, rule));
  const unwanted = present.filter((rule) => rule.isOn && !counterpart(preset.rules, rule));
  const wanted = preset.rules.flatMap((rule): SingleEdit[] => {
    const own = counterpart(present, rule);
    if (own?.isOn && own.strength === rule.strength) return [];
    return [{ type: 'rule', row: { ...(own ?? rule), strength: rule.strength, isOn: true } }];
  });
  return [...wanted, ...unwanted.map(withdrawal)];
}

export function presetEdit(season: Season, preset: Preset): Edit {
  return {
    type: 'batch',
    description: `Use ${preset.title.toLowerCase()} spacing`,
    edits: editsFor(season, preset),
  };
}

export function presetInEffect(season: Season): Preset | undefined {
  return PRESETS.find((preset) => editsFor(season, preset).length === 0);
}
