import { SvelteMap } from 'svelte/reactivity';
import { countBreaks, countingSteps } from '../../core/check/breaks.ts';
import { groupBy } from '../../core/collections.ts';
import { isStanding, papersInRule, ruleKey, rulesOf } from '../../core/rules/in-force.ts';
import { isMust, RULE_KINDS, type Rule, type RuleKind, type RuleText } from '../../core/rules/rule.ts';
import { ruleSentence } from '../../core/rules/sentences.ts';
import { ruleMeaning } from '../../core/rules/shapes.ts';
import type { Edit } from '../../core/season/edit-schema.ts';
import type { Period, Season } from '../../core/season/model.ts';
import { searcher } from '../components/table-rows.ts';
import type { DataState } from '../data/data-state.svelte.ts';
import type { Detail } from '../details/detail.ts';
import { counted, facts } from '../format.ts';
import type { Option } from '../options.ts';
import { breakList } from './break-list.ts';
import { canBeBroken, CATALOGUE, HEADINGS, type Heading } from './catalogue.ts';
import { keepingEdits } from './fixed-dates.ts';
import { PeriodSets } from './period-sets.ts';
import { RuleForm } from './rule-form.svelte.ts';
import { spokenSentence } from './wording.ts';

export type Filter = 'all' | 'musts' | 'preferences' | 'off' | 'broken';

/** A line of the list. */
export type Entry = { key: string } & ({ heading: Heading; count: number } | { rule: Rule });

const hasCount = (season: Season, rule: Rule): boolean =>
  season.placements.length > 0 && canBeBroken(rule.kind);

function groupOptions(names: readonly string[], noun: string, member: string): Option[] {
  return [...groupBy(names.filter(Boolean).sort(), (name) => name)].map(([value, { length }]) => ({
    value,
    hint: `Whole ${noun}, ${counted(length, member)}`,
  }));
}

export class RulesState {
  query = $state('');
  filter = $state<Filter>('all');
  dialog = $state.raw<'gallery' | RuleForm | null>(null);
  /** What the rule that was last saved means, so that the list can show where it went. */
  saved = $state<string>();

  /** By `ruleKey`. A count stays until the next replaces it, or every edit would make them all flicker. */
  readonly #counts = new SvelteMap<string, number | null>();
  readonly #season: () => Season;
  readonly #data: DataState;

  constructor(season: () => Season, data: DataState) {
    this.#season = season;
    this.#data = data;
  }

  readonly periodSets = $derived.by(() => new PeriodSets(this.#data.periods));
  readonly departmentOptions = $derived.by(() =>
    groupOptions(
      this.#data.exams.map(({ department }) => department),
      'department',
      'exam',
    ),
  );
  readonly programmeOptions = $derived.by(() =>
    groupOptions(
      this.#data.students.map(({ programme }) => programme),
      'programme',
      'student',
    ),
  );

  readonly #sorted = $derived.by(() =>
    rulesOf(this.#season()).toSorted(
      (a, b) =>
        RULE_KINDS.indexOf(a.kind) - RULE_KINDS.indexOf(b.kind) ||
        Number(isStanding(b)) - Number(isStanding(a)) ||
        a.id - b.id,
    ),
  );
  readonly #search = $derived(searcher(this.#sorted, (rule) => this.#searchText(rule)));

  readonly shown = $derived(
    (this.query ? this.#search(this.query) : this.#sorted).filter((rule) => this.#passes(rule)),
  );

  readonly entries = $derived.by(() => {
    const groups = groupBy(this.shown, ({ kind }) => CATALOGUE[kind].heading);
    return HEADINGS.flatMap((heading): Entry[] => {
      const rules = groups.get(heading);
      if (!rules) return [];
      const rows = rules.map((rule) => ({ key: ruleKey(rule), rule }));
      return [{ key: heading, heading, count: rules.length }, ...rows];
    });
  });

  #passes(rule: Rule): boolean {
    switch (this.filter) {
      case 'all':
        return true;
      case 'musts':
        return rule.isOn && isMust(rule);
      case 'preferences':
        return rule.isOn && !isMust(rule);
      case 'off':
        return !rule.isOn;
      case 'broken':
        return rule.isOn && hasCount(this.#season(), rule) && countBreaks(this.#season(), rule) > 0;
    }
  }

  /** An exam's code also finds the rules of its department. */
  #searchText(rule: Rule): string {
    const { heading, title } = CATALOGUE[rule.kind];
    const codes = rule.departments.length > 0 ? papersInRule(this.#season(), rule).flat() : [];
    const texts = [this.sentence(rule), ruleSentence(rule, Infinity), this.gloss(rule), rule.note];
    return [rule.kind, heading, title, ...texts, ...codes].join(' ');
  }

  /** `only` is the rule's one period, which the season may not have yet. */
  sentence(rule: RuleText, only?: Period): string {
    return spokenSentence(rule, only ? new PeriodSets([only]) : this.periodSets);
  }

  /** What the codes and IDs in a sentence stand for. */
  gloss({ exams, students }: RuleText): string {
    const { examsByCode, studentsById } = this.#data;
    return facts(
      exams
        .map((code) => examsByCode.get(code)?.title)
        .filter(Boolean)
        .join(' · '),
      students
        .map((id) => studentsById.get(id)?.name)
        .filter(Boolean)
        .join(' · '),
    );
  }

  /** Steps for an idle window. A spacing rule reads every student's exams, which in one go would halt scrolling. */
  *counting(season: Season, rules: readonly Rule[]): Generator<() => unknown> {
    for (const rule of rules) {
      if (hasCount(season, rule)) yield* countingSteps(season, rule);
      yield () => this.#counts.set(ruleKey(rule), hasCount(season, rule) ? countBreaks(season, rule) : null);
    }
  }

  /** Null until `counting` has reached it, and where there is nothing to count. */
  countedBreaks(rule: Rule): number | null {
    return this.#counts.get(ruleKey(rule)) ?? null;
  }

  breakList(rule: Rule): Detail {
    return breakList(this.#season(), rule, this.sentence(rule));
  }

  open(from: Rule | RuleKind): void {
    this.saved = undefined;
    this.dialog = new RuleForm(this.#season, from);
  }

  /** Clears a search or a filter that would hide the rule. */
  reveal(rule: RuleText): void {
    const meaning = ruleMeaning(rule);
    if (!this.shown.some((each) => ruleMeaning(each) === meaning)) this.showAll();
    this.saved = meaning;
  }

  showAll(): void {
    this.query = '';
    this.filter = 'all';
  }

  removal(rule: Rule): Edit {
    const edit = { type: 'removeRule', id: rule.id } as const;
    const others = rule.kind === 'fixed date' ? keepingEdits(this.#season(), rule) : [];
    return others.length === 0
      ? edit
      : { type: 'batch', description: 'Remove rule', edits: [edit, ...others] };
  }
}
