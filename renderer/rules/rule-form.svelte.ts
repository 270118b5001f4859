import { countBreaks } from '../../core/check/breaks.ts';
import { groupBy } from '../../core/collections.ts';
import { isStanding, papersInRule, rulesOf } from '../../core/rules/in-force.ts';
import { makeRule, RULE_NUMBERS, type Rule, type RuleKind, type RuleText } from '../../core/rules/rule.ts';
import { NAMED_LISTS, reachOf, RULE_SHAPES, ruleMeaning, type NumberShape } from '../../core/rules/shapes.ts';
import type { Edit, SingleEdit } from '../../core/season/edit-schema.ts';
import type { Period, Season } from '../../core/season/model.ts';
import { listed } from '../../core/season/wording.ts';
import { candidatesByExam } from '../../core/timetable/candidates.ts';
import { counted, formatNumber } from '../format.ts';
import { canBeBroken, CATALOGUE } from './catalogue.ts';
import { keepingEdits, periodEdits, periodFor } from './fixed-dates.ts';
import { FurtherPapers } from './further-papers.svelte.ts';

/** No stored rule has this ID. */
const UNSAVED = 0;

function newRule(kind: RuleKind): Rule {
  const numbers = Object.entries(RULE_SHAPES[kind].numbers ?? {}).map(
    ([field, { usual }]) => [field, usual] as const,
  );
  return makeRule(kind, {
    id: UNSAVED,
    strength: CATALOGUE[kind].usual ?? 'must',
    ...Object.fromEntries(numbers),
  });
}

function isWithin(value: number | null, { least, most }: NumberShape): boolean {
  return value !== null && Number.isInteger(value) && value >= least && value <= most;
}

/** A rule being written or changed. */
export class RuleForm {
  readonly kind: RuleKind;
  /** The rule that is being changed. */
  readonly original: Rule | undefined;
  /** What the controls are bound to. */
  readonly fields: Rule;
  /** Stands for the period of a fixed date. */
  readonly moment = $state({ date: '', start: '' });
  /** Stands for the exams of a course with several papers. */
  readonly papers: FurtherPapers;

  readonly #season: () => Season;

  constructor(season: () => Season, from: Rule | RuleKind) {
    const rule = typeof from === 'string' ? newRule(from) : from;
    this.#season = season;
    this.kind = rule.kind;
    this.original = typeof from === 'string' ? undefined : from;
    this.fields = $state({ ...rule });
    this.papers = new FurtherPapers(season, rule.kind === 'several papers' ? rule.exams : []);
    const period = season().periods.find(({ name }) => name === rule.periods[0]);
    if (period) Object.assign(this.moment, { date: period.date, start: period.start });
  }

  readonly fixedPeriod: Period | undefined = $derived.by(() =>
    this.kind === 'fixed date' && /^\d{4}-/.test(this.moment.date) && this.moment.start
      ? periodFor(this.#season(), this.fields, this.moment)
      : undefined,
  );

  /** Without the strength and the note, so that changing those does not count the breaks again. */
  readonly #substance: Rule = $derived.by(() => {
    const parts = (Object.keys(this.fields) as (keyof Rule)[])
      .filter((part) => part !== 'strength' && part !== 'note')
      .map((part) => [part, $state.snapshot(this.fields[part])]);
    const rule = makeRule(this.kind, Object.fromEntries(parts));
    if (this.kind === 'several papers') rule.exams = this.papers.codes;
    if (this.kind === 'fixed date') rule.periods = this.fixedPeriod ? [this.fixedPeriod.name] : [];
    return { ...rule, examiner: rule.examiner.trim() };
  });

  readonly rule: Rule = $derived.by(() => ({
    ...this.#substance,
    strength: this.fields.strength,
    note: this.fields.note.trim(),
  }));

  /** What must still be given, such as "1 more exam and 1 room". Empty when the rule is whole. */
  readonly missing: string = $derived.by(() => {
    const { rule, kind } = this;
    const { fewest, numbers } = RULE_SHAPES[kind];
    if (kind === 'several papers')
      return rule.exams.length > 1 ? '' : this.papers.course ? 'a further paper' : 'the course';
    const lists = NAMED_LISTS.flatMap((list) => {
      const [short, noun] = [(fewest[list] ?? 0) - reachOf(rule, list), list.slice(0, -1)];
      if (short <= 0) return [];
      if (kind === 'fixed date' && list === 'periods') return 'the date and time';
      return counted(short, rule[list].length > 0 ? `more ${noun}` : noun);
    });
    const amounts = RULE_NUMBERS.flatMap((field) => {
      const shape = numbers?.[field];
      return shape && !isWithin(rule[field], shape)
        ? `a whole number from ${shape.least} to ${formatNumber(shape.most)}`
        : [];
    });
    const examiner = kind === 'examiner unavailable' && !rule.examiner ? ['the examiner’s name'] : [];
    return listed([...examiner, ...lists, ...amounts]);
  });

  /** Another rule that says the same, however firmly. */
  readonly twin: Rule | undefined = $derived.by(() => {
    const meaning = ruleMeaning(this.rule);
    return rulesOf(this.#season()).find(
      (other) => other.kind === this.kind && other.id !== this.rule.id && ruleMeaning(other) === meaning,
    );
  });

  /** Null where there is nothing to count. */
  readonly breaks: number | null = $derived.by(() => {
    const season = this.#season();
    const isCountable =
      season.placements.length > 0 && !this.missing && canBeBroken(this.kind) && !this.makesPeriod;
    return isCountable ? countBreaks(season, this.#substance) : null;
  });

  /** The students who sit two or more of the exams. */
  readonly sharedStudents: string[] = $derived.by(() => {
    const season = this.#season();
    if (this.fields.exams.length < 2) return [];
    const ids = papersInRule(season, this.fields)
      .flat()
      .flatMap((code) => candidatesByExam(season).get(code) ?? []);
    return [...groupBy(ids, (id) => id)].filter(([, sittings]) => sittings.length > 1).map(([id]) => id);
  });

  /** A standing rule is about every student and exam, and stays so. */
  get isStanding(): boolean {
    return this.original !== undefined && isStanding(this.original);
  }

  get makesPeriod(): boolean {
    return this.fixedPeriod !== undefined && !this.#season().periods.includes(this.fixedPeriod);
  }

  /** A new rule that says the same as another changes that one, so there is no dead end. A changed one may not. */
  get canSave(): boolean {
    return !this.missing && !(this.twin && this.original);
  }

  get edit(): Edit {
    const { rule, fixedPeriod: period } = this;
    const season = this.#season();
    const replaced = this.original ?? this.twin;
    const row: RuleText & { id?: number } = {
      ...rule,
      id: replaced?.id,
      note: rule.note || (this.twin?.note ?? ''),
    };
    const edits: SingleEdit[] = [
      ...this.papers.edits,
      ...(period ? periodEdits(season, period) : []),
      { type: 'rule', row },
      ...(period ? keepingEdits(season, replaced, { rule, period }) : []),
    ];
    const description = `${replaced ? 'Change' : 'Add'} rule "${this.kind}"`;
    return edits.length === 1 ? edits[0] : { type: 'batch', description, edits };
  }
}
