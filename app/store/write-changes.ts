// Seasons are immutable and share the rows that an edit left alone, so saving is writing the difference.
import type { Database } from 'better-sqlite3';
import { indexBy } from '../../core/collections.ts';
import type { Season } from '../../core/season/model.ts';
import { referencesSchema, requireStorable } from './forms.ts';
import { TABLES, type Row, type Table } from './tables.ts';

interface Changes {
  added: Row[];
  changed: Row[];
  removed: Row[];
}

/** Call it inside a transaction. `before` is what the file holds: null for a new one. */
export function writeChanges(database: Database, before: Season | null, after: Season): void {
  if (!referencesSchema.safeParse(after).success)
    throw new Error('An enrolment names an unknown student or exam.');
  const changes = TABLES.map((table) => ({
    table,
    ...compare(table, before ? table.rows(before) : [], table.rows(after)),
  }));
  for (const { table, added, changed } of changes)
    for (const row of [...added, ...changed]) requireStorable(table, row);
  const run = ({ codecs }: Table, sql: string, columns: string[], rows: Row[]): void => {
    if (rows.length === 0) return;
    const statement = database.prepare(sql);
    for (const row of rows)
      statement.run(...columns.map((column) => codecs?.[column]?.encode(row[column]) ?? row[column]));
  };
  // A column may have a keyword for its name, as `group` has.
  const quoted = (column: string): string => `"${column}"`;
  const equal = (columns: string[], separator: string): string =>
    columns.map((column) => `${quoted(column)} = ?`).join(separator);

  // Parents are added before their children and removed after them, so foreign keys hold at every step.
  for (const { table, added, changed } of changes) {
    const { name, keys, values } = table;
    const columns = [...values, ...keys];
    run(
      table,
      `INSERT INTO ${name} (${columns.map(quoted).join()}) VALUES (${columns.map(() => '?').join()})`,
      columns,
      added,
    );
    run(table, `UPDATE ${name} SET ${equal(values, ', ')} WHERE ${equal(keys, ' AND ')}`, columns, changed);
  }
  for (const { table, removed } of changes.toReversed()) {
    run(table, `DELETE FROM ${table.name} WHERE ${equal(table.keys, ' AND ')}`, table.keys, removed);
  }
}

function compare(table: Table, before: readonly Row[], after: readonly Row[]): Changes {
  if (before === after) return { added: [], changed: [], removed: [] };
  const [oldRows, newRows] = withoutSharedEnds(before, after);
  const keyOf = (row: Row): string => JSON.stringify(table.keys.map((key) => row[key]));
  const unmatched = indexBy(oldRows, keyOf);
  const added: Row[] = [];
  const changed: Row[] = [];
  for (const row of newRows) {
    const key = keyOf(row);
    const old = unmatched.get(key);
    unmatched.delete(key);
    if (!old) added.push(row);
    else if (table.values.some((column) => old[column] !== row[column])) changed.push(row);
  }
  return { added, changed, removed: [...unmatched.values()] };
}

/** Most edits touch one stretch of a table, and only that stretch needs keys. */
function withoutSharedEnds(a: readonly Row[], b: readonly Row[]): [Row[], Row[]] {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
}
