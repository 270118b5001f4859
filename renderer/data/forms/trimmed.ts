/** A plain copy of a form's row, without stray spaces around its texts. */
export function trimmed<Row extends object>(row: Row): Row {
  const fields = Object.entries(row).map(([name, value]) => [
    name,
    typeof value === 'string' ? value.trim() : value,
  ]);
  return Object.fromEntries(fields);
}
