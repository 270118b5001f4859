import type { Edit } from '../../core/season/edit-schema.ts';
import type { Rule, RuleKind } from '../../core/rules/rule.ts';
import { ruleSentence } from '../../core/rules/sentences.ts';
import { RULE_LISTS, RULE_SHAPES, type RuleList } from '../../core/rules/shapes.ts';
import { counted } from '../format.ts';

export const RULE_WORDS: Record<RuleKind, { title: string; meaning: string }> = {
  'same time': { title: 'Same time', meaning: 'The exams start together' },
  'different times': { title: 'Different times', meaning: 'No two of the exams start together' },
  'in order': { title: 'In order', meaning: 'Each exam is later than the one before' },
  'only in periods': { title: 'Only in periods', meaning: 'The exams use only these periods' },
  'only in rooms': { title: 'Only in rooms', meaning: 'The exams use only these rooms' },
  'room to themselves': { title: 'Room to themselves', meaning: 'No other exam shares a room with these' },
  'room closed': { title: 'Room closed', meaning: 'The rooms are not used in these periods' },
};

const NOUNS: Record<RuleList, string> = { exams: 'exam', rooms: 'room', periods: 'period' };

/** A rule being written. Names picked for one kind are kept while another kind is looked at. */
export class RuleForm {
  kind = $state<RuleKind>('same time');
  exams = $state.raw<string[]>([]);
  rooms = $state.raw<string[]>([]);
  periods = $state.raw<string[]>([]);

  readonly #id: number | undefined;

  constructor({ id, kind = 'same time', exams = [], rooms = [], periods = [] }: Partial<Rule>) {
    this.#id = id;
    this.kind = kind;
    this.exams = exams;
    this.rooms = rooms;
    this.periods = periods;
  }

  takes(list: RuleList): boolean {
    return RULE_SHAPES[this.kind][list] > 0;
  }

  /** What must still be picked, such as "1 more exam and 1 room". Empty when the rule is whole. */
  get missing(): string {
    return RULE_LISTS.flatMap((list) => {
      const short = RULE_SHAPES[this.kind][list] - this[list].length;
      return short > 0 ? counted(short, this[list].length > 0 ? `more ${NOUNS[list]}` : NOUNS[list]) : [];
    }).join(' and ');
  }

  get #rule(): Omit<Rule, 'id'> {
    const names = (list: RuleList): string[] => (this.takes(list) ? this[list] : []);
    return { kind: this.kind, exams: names('exams'), rooms: names('rooms'), periods: names('periods') };
  }

  get sentence(): string {
    return ruleSentence(this.#rule);
  }

  get edit(): Edit {
    return { type: 'rule', row: { id: this.#id, ...this.#rule } };
  }
}
