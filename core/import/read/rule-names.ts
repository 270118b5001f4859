// The names that a row of rules or wishes lists, as the files or the season spell them.
import { InputError } from '../../errors.ts';
import type { RuleList } from '../../rules/rule.ts';
import { NOUNS } from '../../rules/shapes.ts';
import type { Row } from '../sheet.ts';
import { splitNames } from '../values/name-lists.ts';
import { EMPTY_MARK } from '../words/rules.ts';
import type { Cells } from './cells.ts';
import type { Draft } from './draft.ts';
import { NameBook } from './name-book.ts';

export class RuleNames {
  readonly #books: Record<RuleList, Pick<NameBook<object>, 'find'>>;

  constructor({ exams, students, rooms, periods, season }: Draft) {
    const groups = (
      list: 'departments' | 'programmes',
      members: (string | undefined)[],
    ): NameBook<object> => {
      const inRules = season?.rules.flatMap((rule) => rule[list]) ?? [];
      return new NameBook([...new Set([...inRules, ...members.flatMap((name) => name || [])])]);
    };
    const departments = groups(
      'departments',
      [
        ...(season?.wishes ?? []),
        ...(season?.exams ?? []),
        ...exams.mentioned.map(({ details }) => details),
      ].map((row) => row.department),
    );
    const programmes = groups(
      'programmes',
      [...(season?.students ?? []), ...students.mentioned.map(({ details }) => details)].map(
        (row) => row.programme,
      ),
    );
    this.#books = { exams, departments, students, programmes, rooms, periods };
  }

  /** The names as they are written, known or not. */
  written(list: RuleList, cells: Cells, row: Row): string[] {
    const isKnown = (text: string): boolean => this.#books[list].find(text) !== undefined;
    // The noun for one of a list's names is also its column's role.
    return cells.columns(NOUNS[list]).flatMap((column) => splitNames(row[column] ?? '', isKnown));
  }

  read(list: RuleList, cells: Cells, row: Row): string[] {
    return this.written(list, cells, row).map((text) => this.spelling(list, text));
  }

  find(list: RuleList, text: string): string | undefined {
    return this.#books[list].find(text)?.name;
  }

  spelling(list: RuleList, text: string): string {
    const known = this.find(list, text);
    if (known) return known;
    const missing = `There is no ${NOUNS[list]} "${text}". Correct the name, or add the file that lists it.`;
    if (list !== 'departments' && list !== 'programmes') throw new InputError(missing);
    const name = text.endsWith(EMPTY_MARK) ? text.slice(0, -EMPTY_MARK.length) : '';
    if (name) return name;
    const members = list === 'departments' ? 'exams' : 'students';
    throw new InputError(`${missing} If it has no ${members} yet, write "${text}${EMPTY_MARK}".`);
  }
}
